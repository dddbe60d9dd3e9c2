"""Linux's control groups, through which containers and schedulers limit memory and cores."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath

PROCESS = Path("/proc/self")


def control_groups(controller: str) -> list[Path]:
    """The folders of this process's group and of those above it, in version 1 and version 2."""
    folders: list[Path] = []
    with suppress(OSError, ValueError):
        for line in (PROCESS / "cgroup").read_text().splitlines():
            _, controllers, group = line.split(":", 2)
            if not controllers or controller in controllers.split(","):
                for root, mount in _mounts(controller if controllers else None):
                    path = PurePosixPath(group)
                    inner = path.relative_to(root) if path.is_relative_to(root) else PurePosixPath()
                    folders += [mount / each for each in (inner, *inner.parents)]
    return folders


def _mounts(controller: str | None) -> Iterator[tuple[str, Path]]:
    """Which group is mounted, and where. Version 2 has one hierarchy for all controllers."""
    for line in (PROCESS / "mountinfo").read_text().splitlines():
        mount, _, system = line.partition(" - ")
        kind, *_, options = system.split(" ")
        if (
            kind == "cgroup" and controller in options.split(",")
            if controller
            else kind == "cgroup2"
        ):
            root, folder = mount.split(" ")[3:5]
            yield root, Path(folder.replace("\\040", " "))
