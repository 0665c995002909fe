"""Workers as an administrator starts them by hand, and Redis over TLS with a private authority."""

import shutil
import subprocess
import sys
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

import pytest
import redis
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from tests.end_to_end.processes import EPURA, environment, free_port, running, wait_for

CELERY = [sys.executable, "-m", "celery", "-A", "epura"]
QUEUE_DEPTHS = "import django; django.setup(); from courses.infra.queue import queue_depths; print(queue_depths())"


def write_certificate(folder, name):
    """Write a certificate for `localhost` alone, which is its own authority."""
    key = ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    now = datetime.now(UTC)
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=1))
        .add_extension(x509.SubjectAlternativeName([x509.DNSName("localhost")]), critical=False)
        .sign(key, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    (folder / f"{name}.pem").write_bytes(certificate.public_bytes(pem))
    (folder / f"{name}.key").write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )


@pytest.fixture
def tls_port(tmp_path):
    if not shutil.which("redis-server"):
        pytest.skip("no redis-server on PATH")
    write_certificate(tmp_path, "ours")
    write_certificate(tmp_path, "other")
    port = free_port()
    command = ["redis-server", "--bind", "127.0.0.1", "--port", "0", "--save", "", "--tls-port", str(port)]
    command += ["--tls-cert-file", "ours.pem", "--tls-key-file", "ours.key", "--tls-auth-clients", "no"]
    with running(command, tmp_path, "redis") as server:
        server.prints("Ready to accept connections")
        yield port


@contextmanager
def worker(folder, redis_url, *options):
    settings = {"EPURA_DATA": "data", "REDIS_URL": redis_url}
    subprocess.run([*EPURA, "migrate"], cwd=folder, env=environment(**settings), check=True)
    command = [*CELERY, "worker", "--concurrency", "1", "--loglevel", "info", *options]
    with running(command, folder, "worker", **settings) as process:
        yield process


@pytest.mark.parametrize(
    ("address", "outcome"),
    [
        ("localhost:{port}/0", "CERTIFICATE_VERIFY_FAILED"),
        ("localhost:{port}/0?ssl_ca_certs=other.pem", "CERTIFICATE_VERIFY_FAILED"),
        ("127.0.0.1:{port}/0?ssl_ca_certs=ours.pem", "IP address mismatch"),
        ("localhost:{port}/0?ssl_ca_certs=ours.pem", "'marking': 0"),
        ("localhost:{port}/0?ssl_cert_reqs=none", "'marking': 0"),
    ],
)
def test_the_site_checks_the_certificate_and_the_name_of_redis(tmp_path, tls_port, address, outcome):
    settings = {"DJANGO_SETTINGS_MODULE": "epura.settings", "REDIS_URL": "rediss://" + address.format(port=tls_port)}
    command = [sys.executable, "-c", QUEUE_DEPTHS]
    done = subprocess.run(command, cwd=tmp_path, env=environment(**settings), capture_output=True, text=True)
    assert outcome in done.stdout + done.stderr


def test_a_worker_refuses_an_unknown_certificate(tmp_path, tls_port):
    with worker(tmp_path, f"rediss://localhost:{tls_port}/0") as process:
        process.prints("CERTIFICATE_VERIFY_FAILED")


def test_a_worker_without_flags_works_over_tls_and_sends_no_heartbeats(tmp_path, tls_port):
    client = redis.Redis("localhost", tls_port, ssl=True, ssl_ca_certs=str(tmp_path / "ours.pem"))
    with client, worker(tmp_path, f"rediss://localhost:{tls_port}/0?ssl_ca_certs=ours.pem") as process:
        process.prints(r"courses\.tasks\.sweep_long_work\S+ succeeded")
        # Its greeting to other workers and its first heartbeat would have been published by now.
        assert "cmdstat_publish" not in client.info("commandstats")
        assert client.keys("*celeryev*") == []


def test_a_worker_for_the_bulk_queue_also_syncs_with_the_lms(tmp_path, redis_url):
    send = "import django; django.setup(); from courses.tasks import sync_with_lms; sync_with_lms.delay(1)"
    settings = environment(DJANGO_SETTINGS_MODULE="epura.settings", REDIS_URL=redis_url)
    subprocess.run([sys.executable, "-c", send], cwd=tmp_path, env=settings, check=True)
    with redis.Redis.from_url(redis_url) as client:
        assert client.llen("lms") == 1
        with worker(tmp_path, redis_url, "--queues", "bulk") as process:
            process.prints(r"courses\.tasks\.sync_with_lms\S+ succeeded")
            # The sweep with which it starts is left for a marking worker.
            wait_for(lambda: client.llen("marking") == 1, "the sweep")
