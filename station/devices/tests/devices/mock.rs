//! A strict Modbus TCP server that shares no code with the poller, and can be made to misbehave.

use std::collections::BTreeMap;
use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex, MutexGuard};

use poverka_archive::Moment;
use poverka_devices::{Device, Map};

use crate::support::{NAME, calendar};

pub const HOLDING: u8 = 3;
pub const INPUT: u8 = 4;

pub type Spoil = fn(&mut Vec<u8>);

#[derive(Default)]
pub struct Memory {
    /// By the function that reads them. Any other register is an illegal address.
    pub registers: BTreeMap<(u8, u16), u16>,
    /// Function, address and words.
    pub writes: Vec<(u8, u16, Vec<u16>)>,
    pub longest_read: u16,
    /// Puts a value's big-endian bytes in the device's order.
    pub arrange: Option<fn(&mut [u8])>,
    /// Changes a whole reply before it is sent. An empty one closes the connection.
    pub spoil: Option<Spoil>,
}

impl Memory {
    pub fn words(&mut self, space: u8, address: u16, words: &[u16]) {
        self.registers.extend((address..).map(|address| (space, address)).zip(words.iter().copied()));
    }

    pub fn bytes<const N: usize>(&mut self, space: u8, address: u16, mut bytes: [u8; N]) {
        self.arrange.inspect(|arrange| arrange(&mut bytes));
        self.words(space, address, &to_words(&bytes));
    }

    /// Day first.
    pub fn time(&mut self, space: u8, address: u16, moment: Moment) {
        let text = moment.local().strftime("%d %m %Y %H %M %S").to_string();
        self.words(space, address, &text.split(' ').map(|part| part.parse().unwrap()).collect::<Vec<_>>());
    }

    fn answer(&mut self, request: &[u8]) -> Vec<u8> {
        let (function, head) = (request[0], to_words(&request[1..5]));
        if function <= INPUT {
            self.longest_read = self.longest_read.max(head[1]);
            let words = (0..head[1]).map(|offset| self.registers.get(&(function, head[0] + offset)).copied());
            let Some(words) = words.collect::<Option<Vec<u16>>>() else { return vec![function | 0x80, 2] };
            let bytes: Vec<u8> = match function {
                HOLDING | INPUT => words.iter().flat_map(|word| word.to_be_bytes()).collect(),
                _ => vec![words.iter().rev().fold(0, |byte, &bit| byte << 1 | bit as u8)],
            };
            return [vec![function, bytes.len() as u8], bytes].concat();
        }
        let words = if function == 16 { to_words(&request[6..]) } else { vec![head[1]] };
        self.writes.push((function, head[0], words));
        request[..5].to_vec()
    }
}

fn to_words(bytes: &[u8]) -> Vec<u16> {
    bytes.chunks(2).map(|pair| u16::from_be_bytes([pair[0], pair[1]])).collect()
}

pub struct Mock {
    address: String,
    memory: Arc<Mutex<Memory>>,
}

impl Mock {
    pub fn start(memory: Memory) -> Self {
        Self::reacting(memory, |_, _, _| {})
    }

    /// `react` is called after each request, with its function and address.
    pub fn reacting(memory: Memory, mut react: impl FnMut(&mut Memory, u8, u16) + Send + 'static) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let mock = Self {
            address: listener.local_addr().unwrap().to_string(),
            memory: Arc::new(Mutex::new(memory)),
        };
        let memory = mock.memory.clone();
        let mut serve = move |mut stream: TcpStream| -> std::io::Result<()> {
            loop {
                let mut header = [0; 7];
                stream.read_exact(&mut header)?;
                let mut request = vec![0; usize::from(header[5]) - 1];
                stream.read_exact(&mut request)?;
                let mut memory = memory.lock().unwrap();
                let body = memory.answer(&request);
                react(&mut memory, request[0], to_words(&request[1..3])[0]);
                header[5] = body.len() as u8 + 1;
                let mut reply = [&header[..], &body].concat();
                memory.spoil.inspect(|spoil| spoil(&mut reply));
                if reply.is_empty() {
                    return Ok(());
                }
                stream.write_all(&reply)?;
            }
        };
        // One connection at a time, like the simplest devices.
        std::thread::spawn(move || listener.incoming().flatten().for_each(|stream| drop(serve(stream))));
        mock
    }

    pub fn memory(&self) -> MutexGuard<'_, Memory> {
        self.memory.lock().unwrap()
    }

    pub fn device(&self, map: Arc<Map>) -> Device {
        Device::new(NAME, &self.address, map, &calendar())
    }
}
