"""JupyterHub for one class on one Linux machine. docs/hub.md is the recipe."""

import sys
from importlib.resources import files
from pathlib import Path
from typing import Any

from tornado.web import HTTPError

sys.path.insert(0, str(Path(__file__).resolve().parent))  # JupyterHub does not look beside this file

from class_list import CLASS_LIST, HUB, PRIVATE, read_logins

from uncertainty_kit.launcher import HOME

c = get_config()  # type: ignore[name-defined]  # noqa: F821
programs = Path(sys.executable).parent
students = set(read_logins(CLASS_LIST))

# Passwords cross this connection. Give it TLS before you let it leave the machine.
c.JupyterHub.bind_url = "http://127.0.0.1:8000"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:8081"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:8001"
c.ConfigurableHTTPProxy.command = [str(programs / "configurable-http-proxy")]

c.JupyterHub.db_url = f"sqlite:///{PRIVATE / 'jupyterhub.sqlite'}"
c.JupyterHub.cookie_secret_file = str(PRIVATE / "cookie_secret")
c.ConfigurableHTTPProxy.pid_file = str(PRIVATE / "proxy.pid")

c.JupyterHub.authenticator_class = "pam"
c.Authenticator.allowed_users = students
c.Authenticator.allow_existing_users = False  # or whoever was once on the list would stay allowed


def require_student(spawner: Any) -> None:
    """The list is checked only at login, and a browser stays logged in for days."""
    if spawner.user.name not in students:
        raise HTTPError(403, "You are not on the class list.")


lab_config = files("uncertainty_kit") / "lab_config"
c.JupyterHub.spawner_class = "localprocess"
c.JupyterHub.shutdown_on_logout = True  # so the next login brings any new hand-out
c.Spawner.pre_spawn_hook = require_student
c.Spawner.cmd = [sys.executable, "-I", str(HUB / "start.py")]
c.Spawner.default_url = f"/lab/tree/{HOME}"
c.Spawner.disable_user_config = True
c.Spawner.http_timeout = 180  # a whole room logs in at once
c.Spawner.env_keep = []
c.Spawner.environment = {
    "PATH": f"{programs}:/usr/local/bin:/usr/bin:/bin",
    "LANG": "C.UTF-8",
    "JUPYTER_CONFIG_PATH": f"{lab_config}:{HUB}",
    "PYTHONSTARTUP": str(lab_config / "startup.py"),
    "OPENBLAS_NUM_THREADS": "1",  # or every kernel starts a thread for each core
}
c.Spawner.args = [
    # Any account can connect to a kernel's ports, and could read its outputs if they were in the clear.
    "--MappingKernelManager.transport_encryption=required",
    # Voilà would serve any picture in a student's home, and asks for no login there.
    "--VoilaConfiguration.file_denylist=.*",
    # Each chapter that was opened keeps a kernel, and few students close one.
    "--MappingKernelManager.cull_idle_timeout=3600",
    "--MappingKernelManager.cull_connected=True",
    "--ServerApp.shutdown_no_activity_timeout=3600",
    "--LabApp.extension_manager=readonly",
    f"--LabApp.extra_labextensions_path={lab_config / 'extensions'}",
]
