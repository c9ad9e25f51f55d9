//! Accepts connections, reads requests within limits, and answers each on a thread that may block.

use std::convert::Infallible;
use std::io;
use std::sync::Arc;
use std::time::Duration;

use http_body_util::{BodyExt, LengthLimitError, Limited};
use hyper::StatusCode;
use hyper::body::Incoming;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::server::graceful::GracefulShutdown;
use tokio::sync::Semaphore;
use tokio::time::{sleep, timeout};

use super::{Request, Response};

const MAX_CONNECTIONS: usize = 256;
const MAX_WORKERS: usize = 8;
const HEAD_TIME: Duration = Duration::from_secs(30);
const BODY_TIME: Duration = Duration::from_secs(120);
const TIME_TO_FINISH: Duration = Duration::from_secs(10);

pub trait Site: Send + Sync + 'static {
    /// In bytes. It is asked before the body is read, and must not block.
    fn body_limit(&self, request: &Request) -> usize;
    fn answer(&self, request: &Request) -> Response;
    /// The page for a request that did not reach [`Site::answer`], or broke it.
    fn refuse(&self, status: StatusCode) -> Response;
}

/// Calls `ready` once a signal would be heeded, and returns after SIGTERM or Ctrl-C, when the requests
/// under way have been answered.
pub fn serve(listener: std::net::TcpListener, site: Arc<impl Site>, ready: impl FnOnce()) -> io::Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .max_blocking_threads(MAX_WORKERS)
        .build()?;
    listener.set_nonblocking(true)?;
    runtime.block_on(async {
        let listener = tokio::net::TcpListener::from_std(listener)?;
        let (connections, stop) = (GracefulShutdown::new(), stop_signal()?);
        ready();
        tokio::select! {
            () = accept(listener, site, &connections) => {}
            () = stop => {}
        }
        let _ = timeout(TIME_TO_FINISH, connections.shutdown()).await;
        Ok(())
    })
}

#[cfg(unix)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut terminate, mut interrupt) = (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}

#[cfg(not(unix))]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    Ok(async { _ = tokio::signal::ctrl_c().await })
}

async fn accept(listener: tokio::net::TcpListener, site: Arc<impl Site>, connections: &GracefulShutdown) {
    let places = Arc::new(Semaphore::new(MAX_CONNECTIONS));
    while let Ok(place) = places.clone().acquire_owned().await {
        let Ok((stream, peer)) = listener.accept().await else {
            // Most likely out of file descriptors, which a closing connection will free.
            sleep(Duration::from_millis(100)).await;
            continue;
        };
        let _ = stream.set_nodelay(true);
        let site = site.clone();
        let service = service_fn(move |request: hyper::Request<Incoming>| {
            let (site, (head, body)) = (site.clone(), request.into_parts());
            async move {
                let response = respond(site.clone(), Request::new(head, peer.ip()), body).await;
                Ok::<_, Infallible>(response.unwrap_or_else(|status| site.refuse(status)).into_hyper())
            }
        });
        let connection = http1::Builder::new()
            .timer(TokioTimer::new())
            .header_read_timeout(HEAD_TIME)
            .serve_connection(TokioIo::new(stream), service);
        let connection = connections.watch(connection);
        tokio::spawn(async move {
            let _ = connection.await;
            drop(place);
        });
    }
}

async fn respond(site: Arc<impl Site>, mut request: Request, body: Incoming) -> Result<Response, StatusCode> {
    let reading = Limited::new(body, site.body_limit(&request)).collect();
    let body = match timeout(BODY_TIME, reading).await {
        Ok(Ok(body)) => body.to_bytes(),
        Ok(Err(error)) if error.is::<LengthLimitError>() => return Err(StatusCode::PAYLOAD_TOO_LARGE),
        Ok(Err(_)) => return Err(StatusCode::BAD_REQUEST),
        Err(_) => return Err(StatusCode::REQUEST_TIMEOUT),
    };
    request.read_form(body).await.map_err(|_| StatusCode::BAD_REQUEST)?;
    tokio::task::spawn_blocking(move || site.answer(&request))
        .await
        .map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)
}
