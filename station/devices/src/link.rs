//! The one connection to a device, as many accept no second one.

use std::collections::BTreeMap;
use std::io;
use std::net::ToSocketAddrs;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use poverka_archive::Moment;
use poverka_foundation::{Message, Text};
use tokio_modbus::client::sync::{Client, Context, tcp};
use tokio_modbus::{ExceptionCode, Request, Response, Slave};

use crate::register::{Address, Field, Order, Space};
use crate::{Device, message};

const ATTEMPTS: u32 = 3;
const BUSY_PAUSE: Duration = Duration::from_millis(100);

#[derive(Debug)]
pub(crate) struct Failure {
    pub cause: Cause,
    pub message: Box<Message>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cause {
    /// Nothing sensible came back, so further requests are of no use now.
    Silence,
    Exception(ExceptionCode),
    /// The device answers, but not as the map says.
    Content,
}

impl Cause {
    pub fn told(self, message: Message) -> Failure {
        Failure { cause: self, message: Box::new(message) }
    }
}

/// Registers as they were read.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Image(BTreeMap<Address, u16>);

impl Image {
    pub fn words(&self, field: &Field) -> Vec<u16> {
        self.0.range(field.address..field.end()).map(|(_, &word)| word).collect()
    }
}

pub(crate) struct Link {
    pub device: Arc<Device>,
    /// Requests that had to be sent again.
    pub repeats: u64,
    context: Option<Context>,
    /// Of 32-bit and of 64-bit values.
    orders: [Order; 2],
    stopping: Arc<AtomicBool>,
}

impl Link {
    pub fn new(device: Arc<Device>, stopping: Arc<AtomicBool>) -> Self {
        let orders = [device.map.orders[0]; 2];
        Self { device, repeats: 0, context: None, orders, stopping }
    }

    pub fn close(&mut self) {
        self.context = None;
    }

    pub fn order(&self, field: &Field) -> Order {
        self.orders[usize::from(field.kind.registers() == 4)]
    }

    pub fn number(&self, image: &Image, field: &Field) -> Option<f64> {
        field.number(&image.words(field), self.order(field))
    }

    /// On the station's clock.
    pub fn time(&self, image: &Image, field: &Field) -> Option<Moment> {
        let moment = field.time(&image.words(field), self.order(field), self.device.clock)?;
        Some(moment.at_offset(self.device.calendar.offset()))
    }

    /// Makes sure that this is the device that the map describes, and learns its byte order.
    pub fn identify(&mut self) -> Result<(), Failure> {
        let map = self.device.map.clone();
        let image = self.read(map.checks.iter().map(|check| check.0))?;
        let mut possible = [map.orders.clone(), map.orders.clone()];
        for (field, expected) in &map.checks {
            let found = |order| field.number(&image.words(field), order).unwrap_or(f64::NAN);
            let orders = &mut possible[usize::from(field.kind.registers() == 4)];
            let first = found(orders[0]);
            orders.retain(|&order| (found(order) - expected).abs() <= field.slack(*expected));
            if orders.is_empty() {
                let message = message::device_check_failed(&field.address, &shown(first), &shown(*expected));
                return Err(Cause::Content.told(message));
            }
        }
        // A width with no constant of its own follows the other.
        let known = |width: usize| if possible[width].len() == 1 { width } else { 1 - width };
        self.orders = [0, 1].map(|width| possible[known(width)][0]);
        Ok(())
    }

    /// Neighbouring fields share a request, and no field is split between two.
    pub fn read(&mut self, fields: impl IntoIterator<Item = Field>) -> Result<Image, Failure> {
        let mut stretches: Vec<_> = fields.into_iter().map(|field| (field.address, field.end())).collect();
        stretches.sort_unstable();
        let map = &self.device.map;
        stretches.dedup_by(|(start, end), (first, last)| {
            let joins = *start <= last.plus(map.max_gap) && *end <= first.plus(map.max_registers);
            if joins {
                *last = (*last).max(*end);
            }
            joins
        });
        let mut image = Image::default();
        for (start, end) in stretches {
            let words = self.read_stretch(start, (end.number - start.number) as u16)?;
            image.0.extend((0..).map(|offset| start.plus(offset)).zip(words));
        }
        Ok(image)
    }

    /// Reads until two readings agree, as the device may write between two requests.
    /// Tells whether it did; `None` if it never stops.
    pub fn read_steady(&mut self, fields: &[Field]) -> Result<Option<(Image, bool)>, Failure> {
        let mut image = self.read(fields.iter().copied())?;
        for attempt in 0..ATTEMPTS {
            let again = self.read(fields.iter().copied())?;
            if again == image {
                return Ok(Some((image, attempt > 0)));
            }
            image = again;
        }
        Ok(None)
    }

    fn read_stretch(&mut self, address: Address, count: u16) -> Result<Vec<u16>, Failure> {
        let first = address.number as u16;
        let request = match address.space {
            Space::Input => Request::ReadInputRegisters(first, count),
            Space::Holding => Request::ReadHoldingRegisters(first, count),
            Space::Coil => Request::ReadCoils(first, count),
            Space::Discrete => Request::ReadDiscreteInputs(first, count),
        };
        let words: Vec<u16> = match self.ask(address, &request, ATTEMPTS)? {
            Response::ReadInputRegisters(words) | Response::ReadHoldingRegisters(words) => words,
            Response::ReadCoils(bits) | Response::ReadDiscreteInputs(bits) => {
                bits.into_iter().take(count.into()).map(u16::from).collect()
            }
            _ => Vec::new(),
        };
        // The library takes a reply of any length.
        if words.len() == usize::from(count) { Ok(words) } else { Err(self.invalid_reply()) }
    }

    pub fn encode(&self, field: &Field, value: f64) -> Result<Vec<u16>, Failure> {
        let words = field.number_words(value, self.order(field));
        words.ok_or_else(|| Cause::Content.told(message::map_value_unfit(&shown(value), &field.address)))
    }

    /// A write that starts something is sent once: a lost reply does not mean that it was not obeyed.
    pub fn write(&mut self, address: Address, words: &[u16], repeatable: bool) -> Result<(), Failure> {
        let first = address.number as u16;
        let (request, echo) = match (address.space, words) {
            (Space::Coil, &[word]) => {
                (Request::WriteSingleCoil(first, word != 0), Response::WriteSingleCoil(first, word != 0))
            }
            (_, &[word]) if self.device.map.write_single => {
                (Request::WriteSingleRegister(first, word), Response::WriteSingleRegister(first, word))
            }
            _ => (
                Request::WriteMultipleRegisters(first, words.into()),
                Response::WriteMultipleRegisters(first, words.len() as u16),
            ),
        };
        let reply = self.ask(address, &request, if repeatable { ATTEMPTS } else { 1 })?;
        if reply == echo { Ok(()) } else { Err(self.invalid_reply()) }
    }

    fn ask(&mut self, address: Address, request: &Request, attempts: u32) -> Result<Response, Failure> {
        for _ in 1..attempts {
            let was_connected = self.context.is_some();
            match self.ask_once(address, request) {
                Err(failure) if self.stopping.load(Ordering::SeqCst) => return Err(failure),
                Err(Failure { cause: Cause::Exception(ExceptionCode::ServerDeviceBusy), .. }) => {
                    std::thread::sleep(BUSY_PAUSE)
                }
                // Many devices close a connection that has been idle, which is no fault.
                Err(Failure { message, .. }) if was_connected && &*message.code == "device_disconnected" => {
                    continue;
                }
                Err(Failure { cause: Cause::Silence, .. }) => {}
                settled => return settled,
            }
            self.repeats += 1;
        }
        self.ask_once(address, request)
    }

    /// After any failure but an exception the connection is dropped, so no late reply is ever read.
    fn ask_once(&mut self, address: Address, request: &Request) -> Result<Response, Failure> {
        let mut context = self.context.take().map_or_else(|| self.connect(), Ok)?;
        let reply = context.call(request.clone()).map_err(|error| {
            let device = &self.device;
            let tokio_modbus::Error::Transport(error) = error else { return self.invalid_reply() };
            match error.kind() {
                io::ErrorKind::InvalidData | io::ErrorKind::UnexpectedEof => self.invalid_reply(),
                io::ErrorKind::TimedOut => Cause::Silence
                    .told(message::device_timeout(&device.address, &shown(device.timeout.as_secs_f64()))),
                _ => Cause::Silence.told(message::device_disconnected(&device.address)),
            }
        })?;
        self.context = Some(context);
        reply.map_err(|code| {
            let behind_gateway =
                matches!(code, ExceptionCode::GatewayPathUnavailable | ExceptionCode::GatewayTargetDevice);
            let cause = if behind_gateway { Cause::Silence } else { Cause::Exception(code) };
            cause.told(message::device_exception(&address, &u8::from(code), &meaning(code)))
        })
    }

    fn connect(&self) -> Result<Context, Failure> {
        let Device { address, unit, timeout, .. } = &*self.device;
        let connect = || {
            let mut outcome = Err(io::ErrorKind::HostUnreachable.into());
            for socket in address.to_socket_addrs()? {
                outcome = outcome
                    .or_else(|_| tcp::connect_slave_with_timeout(socket, Slave(*unit), Some(*timeout)));
            }
            outcome
        };
        connect().map_err(|error| {
            Cause::Silence.told(message::device_unreachable(address, &network_cause(&error)))
        })
    }

    fn invalid_reply(&self) -> Failure {
        Cause::Silence.told(message::device_reply_invalid(&self.device.address))
    }
}

/// A device's number in a message, even if it is no number.
pub(crate) fn shown(value: f64) -> Text {
    if value.is_finite() { Text::number(value) } else { Text::new(value.to_string(), value.to_string()) }
}

pub(crate) fn network_cause(error: &io::Error) -> Text {
    match error.kind() {
        io::ErrorKind::ConnectionRefused => Text::new("the connection was refused", "в соединении отказано"),
        io::ErrorKind::TimedOut => Text::new("no reply", "нет ответа"),
        io::ErrorKind::HostUnreachable | io::ErrorKind::NetworkUnreachable => {
            Text::new("no route", "узел недоступен")
        }
        io::ErrorKind::AddrInUse => Text::new("it is in use", "он уже занят"),
        _ => poverka_foundation::io_cause(error),
    }
}

fn meaning(code: ExceptionCode) -> Text {
    let russian = match code {
        ExceptionCode::IllegalFunction => "функция не поддерживается",
        ExceptionCode::IllegalDataAddress => "недопустимый адрес",
        ExceptionCode::IllegalDataValue => "недопустимое значение",
        ExceptionCode::ServerDeviceFailure => "отказ устройства",
        ExceptionCode::Acknowledge => "запрос принят, но не выполнен",
        ExceptionCode::ServerDeviceBusy => "устройство занято",
        ExceptionCode::MemoryParityError => "ошибка памяти",
        ExceptionCode::GatewayPathUnavailable => "у шлюза нет пути к устройству",
        ExceptionCode::GatewayTargetDevice => "устройство за шлюзом не отвечает",
        ExceptionCode::Custom(_) => "код изготовителя",
    };
    Text::new(code.to_string().to_lowercase(), russian)
}
