"""The names of the files in a zip."""

import struct
import zipfile
import zlib

import pytest

from rcbook_tools.classroom.unpacking import walk


def names(tmp_path, stored, extra=b""):
    """Return the names in a zip of one file, whose name is these bytes and is not marked as UTF-8."""
    path, info = tmp_path / "all.zip", zipfile.ZipInfo("X" * len(stored))
    info.extra = extra
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(info, "{}")
    path.write_bytes(path.read_bytes().replace(b"X" * len(stored), stored))
    return [entry.name for entry in walk(path)]


def unicode_field(stored, name):
    """The Info-ZIP Unicode Path field, after a time stamp field."""
    field = struct.pack("<BI", 1, zlib.crc32(stored)) + name.encode()
    return b"UT\x01\x00\x00" + struct.pack("<HH", 0x7075, len(field)) + field


@pytest.mark.parametrize("stored", [b"???.ipynb", "학생가.ipynb".encode("cp949")])
def test_the_unicode_field_gives_the_name(tmp_path, stored):
    assert names(tmp_path, stored, unicode_field(stored, "학생가.ipynb")) == ["학생가.ipynb"]


def test_the_unicode_field_of_a_file_that_was_renamed_since_is_ignored(tmp_path):
    assert names(tmp_path, b"new.ipynb", unicode_field(b"old.ipynb", "学生甲.ipynb")) == ["new.ipynb"]


@pytest.mark.parametrize("encoding", ["utf-8", "gbk"])
def test_a_name_without_a_mark_is_read(tmp_path, encoding):
    assert names(tmp_path, "作业/学生甲.ipynb".encode(encoding)) == ["作业/学生甲.ipynb"]
