import subprocess

import pytest

from epura.data_folder import secret_key
from tests.end_to_end.processes import EPURA, environment


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ({"DATABASE_URL": "mysql:///epura"}, "DATABASE_URL must look like"),
        ({"REDIS_URL": "localhost"}, "REDIS_URL must look like"),
        ({"REDIS_URL": "rediss://localhost/0?ssl_ca_certs=a-file"}, "ssl_ca_certs must name a PEM file"),
        ({"REDIS_URL": "rediss://localhost/0?ssl_cert_reqs=REQUIRED"}, "ssl_cert_reqs must be required or none"),
        ({"EMAIL_URL": "localhost"}, "EMAIL_URL must look like"),
        ({"EPURA_URL": "localhost"}, "EPURA_URL must look like"),
        ({"EMAIL_URL": "smtp://localhost", "ALLOWED_HOSTS": "*"}, "links in e-mails"),
        ({"EPURA_DATA": "a-file"}, "Cannot use the data folder"),
    ],
)
def test_a_bad_setting_is_named_without_a_traceback(tmp_path, variables, cause):
    (tmp_path / "a-file").touch()
    command = [*EPURA, "serve", "--port", "0"]
    done = subprocess.run(
        command, cwd=tmp_path, env=environment(**variables), capture_output=True, text=True, timeout=60
    )
    assert done.returncode == 1
    assert cause in done.stderr
    assert "Traceback" not in done.stderr


def test_an_empty_key_file_gets_a_key_that_then_stays(tmp_path, monkeypatch):
    monkeypatch.setenv("EPURA_DATA", str(tmp_path))
    (tmp_path / "secret-key").touch()
    assert len(secret_key()) >= 50
    assert secret_key() == (tmp_path / "secret-key").read_text()


def test_migrating_a_new_public_site_prints_the_link_for_its_first_account(tmp_path):
    variables = environment(EPURA_URL="https://epura.example.org")
    done = subprocess.run([*EPURA, "migrate"], cwd=tmp_path, env=variables, capture_output=True, text=True, check=True)
    assert "https://epura.example.org/setup/?code=" in done.stdout
