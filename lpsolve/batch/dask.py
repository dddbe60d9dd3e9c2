"""What a Dask client needs beyond the interface of an `Executor`."""

from typing import Any

# Dask's scheduler keeps a task's arguments until the task is done, and warns from 10 MB on.
# Smaller LPs do go that way, since it saves a round trip and outlives any worker.
MAX_BYTES_IN_A_TASK = 5_000_000


def client_of(executor: Any) -> Any:
    """The client behind `client.get_executor()`, or None for any other executor."""
    client = getattr(executor, "_client", None)
    return client if hasattr(client, "scatter") else None


def sent_ahead(executor: Any, content: bytes) -> Any:
    """A large content goes to a worker, and a reference stands for it. Any other is returned."""
    client = client_of(executor)
    if client is None or len(content) <= MAX_BYTES_IN_A_TASK or not client.nthreads():
        return content
    try:
        return client.scatter([content], hash=False)[0]
    except OSError:  # the worker has just gone
        return content
