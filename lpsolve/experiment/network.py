"""Get one file over HTTP. urllib3's `Retry` decides when to try again, and how long to wait."""

import contextlib
import os
import ssl
from typing import Any
from urllib.parse import unquote
from urllib.request import getproxies, proxy_bypass

import urllib3
from urllib3 import BaseHTTPResponse, exceptions

LONGEST_WAIT = 120  # seconds. If the server asks for more, the user is told and not kept waiting.
TRANSIENT_STATUSES = frozenset({408, 429, 500, 502, 503, 504})
TIMEOUT = urllib3.Timeout(connect=10, read=20)


class DownloadError(Exception):
    """`is_outage` says that the host or the network is at fault, so other files would fail too."""

    def __init__(self, cause: str, is_outage: bool = False) -> None:
        super().__init__(cause)
        self.is_outage = is_outage


class LongWait(DownloadError):
    """The server asks for a wait of more than `LONGEST_WAIT`."""


class _Retry(urllib3.Retry):
    def get_retry_after(self, response: BaseHTTPResponse) -> float | None:
        try:
            seconds = super().get_retry_after(response)
        except (exceptions.InvalidHeader, ValueError, OverflowError):
            return None
        if seconds and seconds > LONGEST_WAIT:
            raise LongWait(
                f"the server answered {response.status} and asks for a wait of {seconds:.0f} s"
            )
        return seconds


RETRY = _Retry(
    total=None,
    connect=1,  # each try may take the whole timeout, and a user who is offline should hear soon
    read=3,
    status=3,
    redirect=10,
    other=0,  # a bad certificate stays bad
    status_forcelist=TRANSIENT_STATUSES,
    backoff_factor=0.5,
    raise_on_status=False,
)


def get(url: str, most_bytes: int) -> bytes:
    """The file at `url`, or else a DownloadError that names the cause."""
    try:
        with _pool(url) as pool:
            return _get(pool, url, most_bytes)
    except exceptions.MaxRetryError as error:
        raise _explained(error.reason or error) from None
    except exceptions.HTTPError as error:
        raise _explained(error) from None


def _get(pool: urllib3.PoolManager, url: str, most_bytes: int) -> bytes:
    """urllib3 retries a request until its headers have come. A broken body is ours to report."""
    retry: urllib3.Retry = RETRY
    headers = urllib3.make_headers(basic_auth=_login(url))
    while True:
        response = pool.request(
            "GET", url, headers=headers, retries=retry, timeout=TIMEOUT, preload_content=False
        )
        try:
            return _body(response, most_bytes)
        except (exceptions.ProtocolError, exceptions.ReadTimeoutError) as error:
            try:
                retry = (response.retries or retry).increment("GET", url, error=error)
            except exceptions.MaxRetryError:
                raise DownloadError("the connection broke") from None
        finally:
            response.close()
        retry.sleep()


def _body(response: BaseHTTPResponse, most_bytes: int) -> bytes:
    if (status := response.status) != 200:
        raise DownloadError(f"the server answered {status}", status in TRANSIENT_STATUSES)
    body = bytearray()
    for chunk in response.stream():
        body += chunk
        if len(body) > most_bytes:
            raise DownloadError("the file is too long")
    return bytes(body)


def _pool(url: str) -> urllib3.PoolManager:
    """It goes through the proxy that the system names for this address, if there is one."""
    address, proxies = urllib3.util.parse_url(url), getproxies()
    options: dict[str, Any] = {"ssl_context": _tls_context()} if address.scheme == "https" else {}
    proxy = proxies.get(address.scheme or "") or proxies.get("all")
    if not proxy or proxy_bypass(address.netloc or ""):
        return urllib3.PoolManager(**options)
    proxy = proxy if "://" in proxy else f"http://{proxy}"
    login = urllib3.make_headers(proxy_basic_auth=_login(proxy))
    return urllib3.ProxyManager(proxy, proxy_headers=login, **options)


def _login(url: str) -> str | None:
    """The `user:password` that an address may hold."""
    return unquote(urllib3.util.parse_url(url).auth or "") or None


def _tls_context() -> ssl.SSLContext:
    """It trusts the certificates that the user names, or else the system's and certifi's."""
    context = urllib3.util.create_urllib3_context()
    if named := os.environ.get("REQUESTS_CA_BUNDLE") or os.environ.get("CURL_CA_BUNDLE"):
        try:
            context.load_verify_locations(*((None, named) if os.path.isdir(named) else (named,)))
        except OSError as error:
            raise OSError(f"cannot read the certificates in {named}: {error}") from None
        return context
    context.load_default_certs()
    with contextlib.suppress(ImportError):
        import certifi

        context.load_verify_locations(certifi.where())
    return context


def _explained(error: Exception) -> DownloadError:
    if isinstance(error, exceptions.SSLError):
        advice = "If a proxy signs with its own certificate, name that file in REQUESTS_CA_BUNDLE"
        return DownloadError(f"TLS failed: {error}. {advice}", is_outage=True)
    if isinstance(error, exceptions.ProxyError):
        return DownloadError("no connection through the proxy", is_outage=True)
    if isinstance(error, exceptions.TimeoutError | exceptions.ProtocolError):
        return DownloadError("no connection to the server", is_outage=True)
    return DownloadError(str(error))
