"""What all tests share: the folder of public LPs, a marker, and Hypothesis's settings."""

import os
import signal
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from lpsolve.runtime import ctrl_c
from lpsolve.runtime.environment import COMPILED

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_configure(config):
    config.addinivalue_line("markers", "compiled_only: too slow to run with uncompiled loops")
    # A background job ignores Ctrl-C, and so would the commands that the tests interrupt.
    if signal.getsignal(signal.SIGINT) == signal.SIG_IGN:
        signal.signal(signal.SIGINT, signal.default_int_handler)


def pytest_runtest_setup(item):
    if not COMPILED and item.get_closest_marker("compiled_only"):
        pytest.skip("too slow with uncompiled loops")


@pytest.fixture(autouse=True)
def each_ctrl_c_is_the_first(monkeypatch):
    monkeypatch.setattr(ctrl_c, "SOON", 0.0)


@pytest.fixture(scope="session")
def lp_folder():
    """The folder that holds `netlib/` and the other public collections."""
    beside_checkout = Path(__file__).resolve().parents[2] / "shared" / "lp"
    folder = Path(os.environ.get("LPSOLVE_TEST_LPS") or beside_checkout)
    if not (folder / "netlib" / "expected.csv").is_file():
        reason = f"no test LPs in {folder}; set LPSOLVE_TEST_LPS to a folder that holds netlib/"
        if os.environ.get("CI", "").lower() not in ("", "0", "false"):
            pytest.fail(reason, pytrace=False)
        pytest.skip(reason)
    return folder
