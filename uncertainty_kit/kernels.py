"""Settings for the kernels that we start."""

import zmq
from jupyter_client.manager import KernelManager


def can_encrypt() -> bool:
    """Whether kernel traffic can be encrypted. Where it can be and is not, every kernel prints a warning."""
    return hasattr(KernelManager, "transport_encryption") and bool(zmq.has("curve"))
