"""A slow network between the programs and their servers: a relay for Unix sockets that delays each direction."""

import socket
import threading
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Iterator

ROUND_TRIP_SECONDS = 0.001


def relay(source: socket.socket, target: socket.socket) -> None:
    with suppress(OSError):
        while data := source.recv(1 << 20):
            time.sleep(ROUND_TRIP_SECONDS / 2)
            target.sendall(data)
    with suppress(OSError):
        target.shutdown(socket.SHUT_RDWR)


def serve(client: socket.socket, server_path: Path) -> None:
    with client, socket.socket(socket.AF_UNIX) as server:
        server.connect(str(server_path))
        answers = threading.Thread(target=relay, args=(server, client), daemon=True)
        answers.start()
        relay(client, server)
        answers.join()


def accept(listener: socket.socket, server_path: Path) -> None:
    with suppress(OSError):
        while True:
            threading.Thread(target=serve, args=(listener.accept()[0], server_path), daemon=True).start()


@contextmanager
def delayed(path: Path, server_path: Path) -> Iterator[None]:
    """Listens at `path` for as long as the context lasts."""
    with socket.socket(socket.AF_UNIX) as listener:
        listener.bind(str(path))
        listener.listen()
        threading.Thread(target=accept, args=(listener, server_path), daemon=True).start()
        try:
            yield
        finally:
            listener.shutdown(socket.SHUT_RDWR)
            path.unlink()
