//! A request whose body has been read.

use std::net::IpAddr;

use hyper::body::Bytes;
use hyper::http::request::Parts;
use poverka_foundation::printable;

/// The fields of a query or a form, in the order in which they came.
#[derive(Debug, Default)]
pub struct Fields(pub Vec<(String, String)>);

impl Fields {
    pub fn decode(encoded: &[u8]) -> Self {
        Self(form_urlencoded::parse(encoded).into_owned().collect())
    }

    /// Exactly as sent, as a password or a pasted table must be.
    pub fn raw(&self, name: &str) -> &str {
        self.0.iter().find(|field| field.0 == name).map_or("", |field| &field.1)
    }

    pub fn line(&self, name: &str) -> String {
        Self::tidy(self.raw(name))
    }

    /// One line, with no space at its ends and no control character.
    pub fn tidy(text: &str) -> String {
        printable(text.trim())
    }
}

#[derive(Debug)]
pub struct Upload {
    pub field: String,
    pub name: String,
    pub bytes: Bytes,
}

#[derive(Debug)]
pub struct Request {
    pub head: Parts,
    pub peer: IpAddr,
    pub query: Fields,
    pub form: Fields,
    pub uploads: Vec<Upload>,
}

impl Request {
    pub(super) fn new(head: Parts, peer: IpAddr) -> Self {
        let query = Fields::decode(head.uri.query().unwrap_or("").as_bytes());
        Self { head, peer, query, form: Fields::default(), uploads: Vec::new() }
    }

    pub(super) async fn read_form(&mut self, body: Bytes) -> Result<(), multer::Error> {
        let Ok(boundary) = multer::parse_boundary(self.header("content-type").unwrap_or("")) else {
            self.form = Fields::decode(&body);
            return Ok(());
        };
        let stream = http_body_util::BodyDataStream::new(http_body_util::Full::new(body));
        let mut parts = multer::Multipart::new(stream, boundary);
        while let Some(part) = parts.next_field().await? {
            let field = part.name().unwrap_or("").to_owned();
            match part.file_name().map(Fields::tidy) {
                // A browser sends a nameless part for a file that was not chosen.
                Some(name) if name.is_empty() => {}
                Some(name) => self.uploads.push(Upload { field, name, bytes: part.bytes().await? }),
                None => self.form.0.push((field, part.text().await?)),
            }
        }
        Ok(())
    }

    pub fn is_post(&self) -> bool {
        self.head.method == hyper::Method::POST
    }

    pub fn path(&self) -> &str {
        self.head.uri.path()
    }

    /// The path and the query.
    pub fn target(&self) -> &str {
        self.head.uri.path_and_query().map_or("/", |target| target.as_str())
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.head.headers.get(name).map(|value| value.to_str().unwrap_or(""))
    }

    pub fn cookie(&self, name: &str) -> Option<&str> {
        let lines = self.head.headers.get_all("cookie").into_iter();
        // Another program's cookie on the same host may hold any bytes.
        let pairs = lines.flat_map(|line| line.as_bytes().split(|&byte| byte == b';'));
        pairs
            .filter_map(|pair| str::from_utf8(pair).ok())
            .find_map(|pair| pair.trim().strip_prefix(name)?.strip_prefix('='))
    }

    pub fn upload(&self, field: &str) -> Option<&Upload> {
        self.uploads.iter().find(|upload| upload.field == field)
    }
}
