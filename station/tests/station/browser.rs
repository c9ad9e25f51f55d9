//! Just enough of a browser: cookies, and forms sent back as they were shown.

use std::collections::BTreeMap;
use std::io::{Read, Write};
use std::net::TcpStream;

pub type Form = BTreeMap<String, String>;

#[derive(Clone)]
pub struct Browser {
    pub address: String,
    pub cookies: BTreeMap<String, String>,
}

pub struct Reply {
    pub status: u16,
    pub head: String,
    pub body: String,
}

fn unescape(text: &str) -> String {
    text.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}

fn attribute(tag: &str, name: &str) -> Option<String> {
    Some(unescape(tag.split_once(&format!(" {name}=\""))?.1.split('"').next()?))
}

impl Reply {
    pub fn header(&self, name: &str) -> Option<&str> {
        self.head.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": "))
    }

    #[track_caller]
    pub fn location(&self) -> &str {
        self.header("location").unwrap_or_else(|| panic!("{}: {}", self.status, self.text()))
    }

    /// What a reader sees, with `|` after each cell.
    pub fn text(&self) -> String {
        let marked =
            self.body.replace("</td>", "|").replace("</th>", "|").replace(['\u{a0}', '\u{202f}'], " ");
        unescape(
            &marked
                .split('<')
                .map(|piece| piece.split_once('>').map_or(piece, |piece| piece.1))
                .collect::<String>(),
        )
    }

    #[track_caller]
    pub fn shows(&self, text: &str) -> &Self {
        assert!(self.text().contains(text), "no «{text}» in {}: {}", self.status, self.text());
        self
    }

    /// What stands beside a field.
    pub fn fault(&self, field: &str) -> String {
        let after = self.body.split_once(&format!("id=\"{field}-fault\">")).unwrap().1;
        unescape(after.split('<').next().unwrap())
    }

    /// The fields of the whole page, as they would be sent.
    pub fn form(&self) -> Form {
        let (mut form, mut select) = (Form::new(), String::new());
        for tag in self.body.split('<').filter_map(|piece| piece.split('>').next()) {
            let (name, value) = (attribute(tag, "name").unwrap_or_default(), attribute(tag, "value"));
            match (tag.split(' ').next(), value) {
                (Some("select"), _) => select = name,
                (Some("option"), Some(value)) if tag.ends_with("selected") || !form.contains_key(&select) => {
                    _ = form.insert(select.clone(), value)
                }
                (Some("input"), Some(value)) if !tag.contains("\"checkbox\"") || tag.contains(" checked") => {
                    _ = form.insert(name, value)
                }
                _ => {}
            }
        }
        form
    }

    pub fn filled(&self, typed: &[(&str, &str)]) -> Form {
        self.form()
            .into_iter()
            .chain(typed.iter().map(|&(name, text)| (name.to_owned(), text.to_owned())))
            .collect()
    }
}

pub fn encode(form: &Form) -> String {
    form_urlencoded::Serializer::new(String::new()).extend_pairs(form).finish()
}

impl Browser {
    pub fn send(&mut self, request: &str, headers: &str, body: &[u8]) -> Reply {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        let cookies: Vec<String> =
            self.cookies.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let (host, length, cookies) = (&self.address, body.len(), cookies.join("; "));
        let head = format!(
            "{request} HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\nContent-Length: {length}\r\nCookie: {cookies}\r\n{headers}\r\n"
        );
        // A server that refuses a body may close before it has all been sent.
        let _ = stream.write_all(&[head.as_bytes(), body].concat());
        let mut bytes = Vec::new();
        let _ = stream.read_to_end(&mut bytes);
        let text = String::from_utf8_lossy(&bytes);
        let (head, body) = text.split_once("\r\n\r\n").unwrap();
        let reply =
            Reply { status: head[9..12].parse().unwrap(), head: head.to_owned(), body: body.to_owned() };
        let cookie = reply.header("set-cookie").and_then(|line| line.split(';').next()?.split_once('='));
        self.cookies.extend(cookie.map(|(name, value)| (name.to_owned(), value.to_owned())));
        reply
    }

    pub fn get(&mut self, path: &str) -> Reply {
        self.send(&format!("GET {}", path.split('#').next().unwrap()), "", b"")
    }

    pub fn post(&mut self, path: &str, form: &Form) -> Reply {
        self.send(&format!("POST {path}"), "", encode(form).as_bytes())
    }

    /// Opens a page, types into it, and sends it to the same address.
    pub fn submit(&mut self, path: &str, typed: &[(&str, &str)]) -> Reply {
        self.submit_to(path, path, typed)
    }

    pub fn submit_to(&mut self, page: &str, path: &str, typed: &[(&str, &str)]) -> Reply {
        let form = self.get(page).filled(typed);
        self.post(path, &form)
    }

    pub fn upload(&mut self, path: &str, typed: &[(&str, &str)], field: &str, bytes: &[u8]) -> Reply {
        let part = |name: &str| format!("--edge\r\nContent-Disposition: form-data; name=\"{name}\"");
        let fields: String = self
            .get(path)
            .filled(typed)
            .iter()
            .map(|(name, text)| format!("{}\r\n\r\n{text}\r\n", part(name)))
            .collect();
        let extension = if bytes.starts_with(b"PK") { "xlsx" } else { "csv" };
        let start = format!("{fields}{}; filename=\"таблица.{extension}\"\r\n\r\n", part(field));
        let body = [start.as_bytes(), bytes, b"\r\n--edge--\r\n"].concat();
        self.send(&format!("POST {path}"), "Content-Type: multipart/form-data; boundary=edge\r\n", &body)
    }
}
