"""Threads, memory, the clock and the allocator. Nothing here knows of an LP."""
