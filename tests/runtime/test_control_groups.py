"""Limits on memory and cores, read from files laid out as Linux lays them out."""

import math

import pytest

from lpsolve.runtime import control_groups, memory, threads

NO_LIMIT = "9223372036854771712"  # version 1's way to say so


@pytest.fixture
def system(tmp_path, monkeypatch):
    def lay_out(membership, mounts, files):
        lines = [
            f"30 20 0:26 {root} {tmp_path}/{at} rw shared:9 - {kind}" for root, at, kind in mounts
        ]
        for name, text in {"cgroup": membership, "mountinfo": "\n".join(lines), **files}.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text + "\n")

    monkeypatch.setattr(control_groups, "PROCESS", tmp_path)
    return lay_out


def test_the_tightest_of_nested_groups_counts(system):
    files = {
        "v2/jobs/memory.max": "5000",
        "v2/jobs/memory.stat": "anon 4000\nfile 900",
        "v2/jobs/cpu.max": "150000 100000",
        "v2/jobs/7/memory.max": "3000",
        "v2/jobs/7/memory.stat": "anon 500",
        "v2/jobs/7/step/memory.max": "max",
        "v2/jobs/7/step/cpu.max": "max 100000",
    }
    system("0::/jobs/7/step", [("/", "v2", "cgroup2 cgroup2 rw")], files)
    assert memory.available_memory() == 1000
    assert threads._quota.__wrapped__() == 2


@pytest.mark.parametrize(("root", "group"), [("/docker/abc", ""), ("/", "docker/abc/")])
def test_version_1_inside_a_container_and_outside(system, root, group):
    files = {
        "memory/memory.limit_in_bytes": NO_LIMIT,
        "memory/memory.stat": "total_rss 7000",
        f"memory/{group}memory.limit_in_bytes": "8000",
        f"memory/{group}memory.stat": "rss 10\ntotal_rss 2000",
        f"cpu/{group}cpu.cfs_quota_us": "50000",
        f"cpu/{group}cpu.cfs_period_us": "100000",
    }
    mounts = [
        (root, "memory", "cgroup cgroup rw,memory"),
        (root, "cpu", "cgroup cgroup rw,cpu,cpuacct"),
    ]
    system("4:memory:/docker/abc\n3:cpu,cpuacct:/docker/abc\n0::/", mounts, files)
    assert memory.available_memory() == 6000
    assert threads._quota.__wrapped__() == 1


@pytest.mark.parametrize(
    ("files", "left"),
    [
        ({"memory.max": "max", "memory.high": "3000", "memory.stat": "anon 500"}, 2500),
        ({"memory.max": "3000", "memory.stat": "anon 500\nfile 2400\nshmem 2000"}, 500),
        ({"memory.limit_in_bytes": "3000", "memory.stat": "total_rss 5\ntotal_shmem 95"}, 2900),
    ],
)
def test_memory_high_is_a_limit_and_a_tmpfs_is_not_free(system, files, left):
    system("0::/", [("/", "", "cgroup2 cgroup2 rw")], files)
    assert memory.available_memory() == left


@pytest.mark.parametrize("membership", ["", "not a group", "0::/gone"])
def test_files_that_say_nothing_set_no_limit(system, membership):
    system(membership, [("/", "v2", "cgroup2 cgroup2 rw")], {})
    assert memory._container() == threads._quota.__wrapped__() == math.inf
