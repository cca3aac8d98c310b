"""The build backend that pip calls (PEP 517).

CMake does the building, and this packs the result. It needs only the standard library, so that
the package installs from the system's own packages, with no package index.
"""

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
PACKAGE = ROOT / "core/python/gnomon"
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
README: str = PROJECT["readme"]
SOURCES = ["CMakeLists.txt", "LICENSE", "cmake", "core", "pyproject.toml", README]
NEEDS = "g++ cmake make libboost-dev nlohmann-json3-dev pybind11-dev python3-dev"


def _version() -> str:
    found = re.search(r"project\(gnomon VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())
    if not found:
        raise RuntimeError("CMakeLists.txt states no version")
    return found[1]


def _stem() -> str:
    return f"{PROJECT['name']}-{_version()}"


def _tag() -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    platform = re.sub(r"[-.]", "_", sysconfig.get_platform())
    return f"{python}-{python}{sys.abiflags}-{platform}"


def _metadata() -> bytes:
    fields = {
        "Metadata-Version": "2.1",
        "Name": PROJECT["name"],
        "Version": _version(),
        "Summary": PROJECT["description"],
        "License": PROJECT["license"]["text"],
        "Requires-Python": PROJECT["requires-python"],
        "Description-Content-Type": "text/markdown",
    }
    header = "".join(f"{name}: {value}\n" for name, value in fields.items())
    return f"{header}\n".encode() + (ROOT / README).read_bytes()


def _compile() -> dict[str, bytes]:
    """The extension module, by its path in the wheel."""
    if not shutil.which("cmake"):
        raise SystemExit(f"Gnomon is built with CMake. On Debian: apt-get install {NEEDS}")
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
    # As deep in the tree as build/ is, so that a compiler cache sees the same relative paths.
    with tempfile.TemporaryDirectory(prefix="build-", dir=ROOT) as build:
        options = ["-DGNOMON_PYTHON=ON", "-DGNOMON_COMMAND=OFF"]
        options.append(f"-DPython_EXECUTABLE={sys.executable}")
        try:
            subprocess.run(["cmake", "-S", str(ROOT), "-B", build, *options], check=True)
            subprocess.run(["cmake", "--build", build, "--parallel", jobs], check=True)
        except subprocess.CalledProcessError:
            raise SystemExit(f"The build failed. On Debian it needs: {NEEDS}") from None
        [module] = Path(build, "python/gnomon").glob("_core.*.so")
        return {f"gnomon/{module.name}": module.read_bytes()}


def _record_line(path: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{path},sha256={digest},{len(content)}\n"


def prepare_metadata_for_build_wheel(
    metadata_directory: str, config_settings: object = None
) -> str:
    info = Path(metadata_directory, f"{_stem()}.dist-info")
    info.mkdir()
    (info / "METADATA").write_bytes(_metadata())
    return info.name


def _sources() -> list[Path]:
    return [path for path in sorted(PACKAGE.iterdir()) if path.is_file()]


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    files = {f"gnomon/{path.name}": path.read_bytes() for path in _sources()}
    return _write_wheel(wheel_directory, files | _compile())


def build_editable(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    """For `pip install -e` (PEP 660). The package links to its sources, beside the module."""
    folder = ROOT / "build/editable" / _tag()
    module = _compile()
    shutil.rmtree(folder, ignore_errors=True)
    (folder / "gnomon").mkdir(parents=True)
    for source in _sources():
        (folder / "gnomon" / source.name).symlink_to(source)
    for path, content in module.items():
        (folder / path).write_bytes(content)
    return _write_wheel(wheel_directory, {"gnomon.pth": f"{folder}\n".encode()})


prepare_metadata_for_build_editable = prepare_metadata_for_build_wheel


def _write_wheel(wheel_directory: str, files: dict[str, bytes]) -> str:
    info = f"{_stem()}.dist-info"
    files[f"{info}/METADATA"] = _metadata()
    files[f"{info}/LICENSE"] = (ROOT / "LICENSE").read_bytes()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: gnomon\nRoot-Is-Purelib: false\nTag: {_tag()}\n"
    ).encode()
    record = "".join(_record_line(path, content) for path, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    name = f"{_stem()}-{_tag()}.whl"
    with zipfile.ZipFile(Path(wheel_directory, name), "w", zipfile.ZIP_DEFLATED) as wheel:
        for path, content in files.items():
            wheel.writestr(path, content)
    return name


def _without_caches(entry: tarfile.TarInfo) -> tarfile.TarInfo | None:
    return None if "__pycache__" in entry.name else entry


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    name = f"{_stem()}.tar.gz"
    with tarfile.open(Path(sdist_directory, name), "w:gz") as archive:
        for source in SOURCES:
            archive.add(ROOT / source, f"{_stem()}/{source}", filter=_without_caches)
        metadata = _metadata()
        entry = tarfile.TarInfo(f"{_stem()}/PKG-INFO")
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return name
