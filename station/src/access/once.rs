//! Makes a form that is sent twice act once.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

use hyper::StatusCode;
use sha2::{Digest, Sha256};

use super::lock;
use crate::http::{Request, Response};

const REMEMBERED: usize = 2000;

type Answer = Arc<Mutex<Option<Response>>>;

/// The latest forms, by the digest of all that they held. Each showing of a form has its own random
/// field, so only a repetition has the same digest.
#[derive(Default)]
pub struct Once(Mutex<VecDeque<([u8; 32], Answer)>>);

impl Once {
    /// A repetition waits for the first, and gets its answer if that was a success, which is a redirect.
    pub fn run(&self, request: &Request, act: impl FnOnce() -> Response) -> Response {
        let answer = self.answer_to(request);
        let mut answer = lock(&answer);
        let response = answer.clone().unwrap_or_else(act);
        *answer = (response.status == StatusCode::SEE_OTHER).then(|| response.clone());
        response
    }

    fn answer_to(&self, request: &Request) -> Answer {
        let mut hasher = Sha256::new();
        let fields = request.form.0.iter().flat_map(|(name, value)| [name.as_bytes(), value.as_bytes()]);
        let files = request.uploads.iter().map(|upload| &upload.bytes[..]);
        for piece in [request.target().as_bytes()].into_iter().chain(fields).chain(files) {
            hasher.update(piece.len().to_le_bytes());
            hasher.update(piece);
        }
        let (key, mut known) = (hasher.finalize().into(), lock(&self.0));
        if let Some((_, answer)) = known.iter().find(|own| own.0 == key) {
            return answer.clone();
        }
        let answer = Answer::default();
        known.truncate(REMEMBERED);
        known.push_front((key, answer.clone()));
        answer
    }
}
