"""Class lists as people save them."""

import datetime
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook_tools.classroom import limits
from rcbook_tools.classroom.columns import Columns
from rcbook_tools.classroom.roster import Student, read_roster
from rcbook_tools.classroom.text import file_stem
from rcbook_tools.classroom.workbooks import Altered

CLEAN = "Student ID,Name\n007,Student A\n20240000000000017,学生乙\n"
STUDENTS = [Student("007", "Student A"), Student("20240000000000017", "学生乙")]
SAVED = Path(__file__).parent / "class_lists"  # one workbook, saved by LibreOffice 7.4 in three formats


def read(tmp_path, content, encoding=None):
    path = tmp_path / "class.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_roster(path, encoding, lambda warning: None)


def heard(tmp_path, content, file="class.csv", **columns):
    """Return each student as text, and the warnings without the file's name."""
    path, warnings = tmp_path / file, []
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    students = read_roster(path, None, warnings.append, Columns(**columns))
    return list(map(str, students)), [warning.removeprefix(f"{path}, ") for warning in warnings]


def workbook(tmp_path, *sheets, formats=()):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
        for cell, style in dict(formats).items():
            sheet[cell].number_format = style
    book.save(tmp_path / "class.xlsx")
    return read_roster(tmp_path / "class.xlsx", None, lambda warning: None)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "gb18030"])
@pytest.mark.parametrize("separator", [",", ";", "\t", "|", "，"])
def test_encoding_and_separator_make_no_difference(tmp_path, encoding, separator):
    assert read(tmp_path, CLEAN.replace(",", separator).replace("\n", "\r\n").encode(encoding)) == STUDENTS


@pytest.mark.parametrize("text", [
    "Concrete, spring term\n\n" + CLEAN + ",\n\n",
    "课程ID,301\n" + CLEAN,
    "sep=;\n" + CLEAN.replace(",", ";"),
    CLEAN.replace("\n", "\r"),
    "序号,姓　名,班级,学 号\n1,Student A,1,007\n2,学生乙,1,20240000000000017\n合计,2,,\n",
    "学号 (Student ID),姓名/Name\n００７,Student\u00a0A\u200b\n20240000000000017\t,学生乙\n",
    'id , name\n="007", "Student\nA"\n\'20240000000000017 ,学生乙\nExported on: Monday\n',
    "First name,Last name,ID number\nStudent,A,007\n,学生乙,20240000000000017\n",
    "Student,ID,SIS User ID\nPoints Possible,,\nStudent A,1,007\n学生乙,2,20240000000000017\n",
    'id,name\n"007,""Student A"""\n20240000000000017,学生乙\n',
    "id,name\n007,Student A\nid,name\n20240000000000017,学生乙",
])  # fmt: skip
def test_layout_makes_no_difference(tmp_path, text):
    assert read(tmp_path, text) == STUDENTS


@pytest.mark.parametrize("content, cause", [
    ("", "is empty"),
    ("id,name\n", "no students"),
    ("007,Student A\n", "no header with a column of ids"),
    (CLEAN + "007,Student C\n", "row 4: the id 007 is repeated from row 2"),
    ("id\nab1\nAB1\n", "AB1 is repeated from row 2 .as ab1"),
    (CLEAN + ",Student C\n", "row 4: Student C has no id"),
    (CLEAN + "2.024E+16,Student C\n", "real id is lost"),
    ("id\n20240000000000100\n20240000000000200\n20240000000000300\n", "real id is lost"),
    (CLEAN + "#N/A,Student C\n", "spreadsheet error"),
    (CLEAN + "9,C, Student\n", "row 4 has more cells"),
    ('id,name\n1,"Student A\n2,Student B\n', "row 2 opens a quote"),
    ("学号,姓名,学号\n1,甲,2\n", "2 columns headed 学号"),
    ("学号,姓名,学号,姓名\n1,甲,1,乙\n", "row 2: the id 1 is repeated"),
    (CLEAN + "--,Student C\n", "row 4: Student C has no id"),
    (CLEAN + "9," + "x" * 201, "longer than 200"),
    (CLEAN + "9,Student \ufffd\n", "row 4: the name .* is garbled.*--encoding"),
    ("<html><p>Please log in</p></html>", "no HTML table"),
    ("MIME-Version: 1.0\n<td>学号</td>\n<td>姓名</td>\n", "no header"),
    (b"\xd0\xcf\x11\xe0" + bytes(100), "damaged, has a password"),
    (b"PK\x03\x04 and no more", "damaged"),
])  # fmt: skip
def test_a_bad_list_is_refused_with_its_cause(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, content)


@pytest.mark.parametrize("encoding, header, names", [
    ("gb18030", "学号,姓名", "郑伟"),
    ("gb18030", "学号,姓名", "学生甲 学生𠮷 阿依·学生"),
    ("gbk", "Student ID,Name", "郑伟 学生甲 学生乙"),
    ("gbk", "學號,姓名", "陳同學 張同學 黃同學 劉同學 林同學 李同學 王同學 周同學"),
    ("gbk", "学号,姓名", "學生甲 學生乙 學生丙"),
    ("gbk", "Student ID,Name", "學生甲 學生乙 學生丙"),
    ("gbk", "Student ID,Name", "陳甲 張乙 劉丙"),
    *(("gbk", "学号,姓名", name) for name in ["胡丁", "陳丁", "劉甲"]),
    ("big5", "學號,姓名", "學生甲 學生乙 學生丙"),
    ("cp949", "Student ID,Name", "학생가 학생나 학생다"),
    ("cp1251", "Student ID,Name", "Студент Студентка Ученик"),
    ("cp1252", "Student ID,Name", "Étudiant Élève Schüler"),
])  # fmt: skip
def test_a_code_page_needs_no_flag(tmp_path, encoding, header, names):
    students = [Student(f"202400{number}", name) for number, name in enumerate(names.split())]
    text = header + "".join(f"\r\n{student.id},{student.name}" for student in students)
    assert read(tmp_path, text.encode(encoding)) == students


@pytest.mark.parametrize("name", ["郑伟", "陳學員張學員劉學員黃學員"], ids=["also valid UTF-8", "all traditional"])
def test_gbk_that_cannot_be_told_asks_for_its_encoding(tmp_path, name):
    content = f"Student ID,Name\n2024001,{name}\n".encode("gbk")
    with pytest.raises(InputError, match="row 2: the name .* is garbled.*--encoding gb18030"):
        read(tmp_path, content)
    assert read(tmp_path, content, "gb18030") == [Student("2024001", name)]


@pytest.mark.parametrize("row", [
    "任课教师签字：,日期：", "打印时间：2024-09-01,第1页 共1页", "桥梁2班,", "桥梁2班,桥梁2班", "桥梁202401班,30人",
    "2024级,", "合计,2", "共2人,", "总人数,2", "平均分,81.5", "2024-09-01,第1页", "制表人:,某", "注：缺考请注明,",
    "Group B,", "Group1,", "Total students,2", "Printed: 1 Sep, 2024, 10:00", "Page,Page 1 of 2", "---,---",
    "# withdrawn,", "2024-09-01,", "第2组,组长：学生甲", "2101班,(30人)", "90-100分,优秀", "实考人数,2",
    "Overall average,",
])  # fmt: skip
@pytest.mark.parametrize("first, last", [("2024001", "2024002"), ("1", "2"), ("studenta", "studentb2")])
def test_a_heading_or_footer_is_left_out_and_announced(tmp_path, row, first, last):
    students, warnings = heard(tmp_path, f"学号,姓名\n{row}\n{first},学生甲\n{row}\n{last},学生乙\n{row}\n")
    assert students == [f"{first} 学生甲", f"{last} 学生乙"]
    assert [warning.split(",")[0] for warning in warnings] == [f"row {line} is left out" for line in (2, 4, 6)]


def test_footers_in_other_columns_and_the_titles_of_later_pages_are_left_out(tmp_path):
    top = "课程,结构设计原理,2024秋\n序号,学号,姓名\n,Student ID,Name\n"
    text = f"{top}1,2024001,学生甲\n{top}2,2024002,学生乙\n联系电话：,1380000,某\n教师签字,,日期：\n合计,200,\n"
    students, warnings = heard(tmp_path, text)
    assert students == ["2024001 学生甲", "2024002 学生乙"] and len(warnings) == 4


@pytest.mark.parametrize("row", ["合计,2400", "Total,120", "桥梁2班,", "任课教师签字：,"])
def test_a_heading_or_total_in_the_column_of_names_is_left_out(tmp_path, row):
    students, (warning,) = heard(tmp_path, f"姓名,学号\n学生甲,2024001\n{row}\n")
    assert students == ["2024001 学生甲"] and warning.startswith("row 3 is left out")


@pytest.mark.parametrize("ids", [["sa", "StudentB", "sc2"], ["#sa", "#sb"], ["2024001", "../a", "=1+1", "CON"]])
def test_ids_need_not_look_like_numbers(tmp_path, ids):
    assert [student.id for student in read(tmp_path, "id,name\n" + "".join(f"{id},A\n" for id in ids))] == ids


@pytest.mark.parametrize("row", ["任课教师,某", "旁听,学生丙", "Instructor,Teacher A", "CE-2,", "2024,", "姓名,学号"])
def test_a_row_that_could_be_either_stops_the_command(tmp_path, row):
    with pytest.raises(InputError, match=f'row 3 may be a student, a heading or a footer: "{row.split(",")[0]}"'):
        read(tmp_path, f"学号,姓名\n2024001,学生甲\n{row}\n")


@pytest.mark.parametrize("row, warning", [
    ("2024003,", "though it has no name"),
    ("留2024003,学生丙", "its id is unlike most"),
    ("studentc,Student C", "its id is unlike most"),
    ("L2024003X,Mean", "its id is unlike most"),
    ("024003,Student C", "its id is unlike most"),
])  # fmt: skip
def test_an_unusual_student_is_kept_and_announced(tmp_path, row, warning):
    students, (said,) = heard(tmp_path, f"学号,姓名\n2024001,学生甲\n2024002,学生乙\n{row}\n")
    assert students[2] == row.replace(",", " ").strip() and said.startswith("row 4 is taken") and warning in said


@pytest.mark.parametrize("text", [
    "序号,学号,姓名,成绩,序号,学号,姓名,成绩\n1,2024001,甲,,3,2024003,丙,\n2,2024002,乙,,4,,,\n",
    "姓名,学号,,姓名,学号\n甲,2024001,,丙,2024003\n乙,2024002\n",
    "班级,学号1,姓名1,学号2,姓名2,学号3,姓名3\n一,2024001,甲,2024002,乙,2024003,丙\n",
    "学号,姓名,学号.1,姓名.1\n2024001,甲,2024003,丙\n2024002,乙,,\n",
])  # fmt: skip
def test_blocks_side_by_side_are_one_list(tmp_path, text):
    assert heard(tmp_path, text) == (["2024001 甲", "2024002 乙", "2024003 丙"], [])


@pytest.mark.parametrize(
    "title, cell", [("角色", "教师"), ("身份", "助教"), ("选课状态", "已退课"), ("Role", "Teacher")]
)
def test_staff_and_those_who_withdrew_are_left_out(tmp_path, title, cell):
    students, (warning,) = heard(tmp_path, f"学号,姓名,{title},备注\n2024001,甲,,{cell}\n2024002,乙,{cell},\n")
    assert students == ["2024001 甲"] and warning.startswith(f"row 3 is left out, as it is marked {cell}")


def test_a_student_sorted_above_the_header_is_announced(tmp_path):
    _, warnings = heard(tmp_path, "A01,Student A\nID,Name\nS02,Student B\n")
    assert warnings == ["row 1 is left out, as it is above the header: A01 Student A"]


@pytest.mark.parametrize("text, students", [
    ("名字,姓氏,学号\n甲,学,2024001\nStudent,B,2024002", ["2024001 学甲", "2024002 Student B"]),
    ("姓,名,学号\n学,甲,2024001", ["2024001 学甲"]),
    ("名字,学号\n学生甲,2024001", ["2024001 学生甲"]),
    ("Surname,Name,ID\nA,Student,1", ["1 Student A"]),
    ("Identifier,Full name,Status\nParticipant 71,Student A,No\nParticipant 105,Student B,No",
     ["Participant 71 Student A", "Participant 105 Student B"]),
    ("S/N,Registration Number,Name\n1,ENG/2024/01,Student A", ["ENG/2024/01 Student A"]),
    ("Last Name,First Name,Username,Student ID\nA,Student,sa1,\nB,Student,sb,", ["sa1 Student A", "sb Student B"]),
    ("Course,Username,Name\nCE301: Concrete,studenta,Student A", ["studenta Student A"]),
    ("First name,Last name,ID number\nMean,A,2024001", ["2024001 Mean A"]),
    ("学号,姓名\n土木01,学生甲\n土木02,学生乙", ["土木01 学生甲", "土木02 学生乙"]),
    ("id,name\n" + "\n".join(f"{n},Student {n}" for n in range(1, 31)), [f"{n} Student {n}" for n in range(1, 31)]),
])  # fmt: skip
def test_the_columns_of_other_systems_are_found(tmp_path, text, students):
    assert heard(tmp_path, text) == (students, [])


@pytest.mark.parametrize("text", [
    'Student,ID,SIS User ID\n,,,Manual Posting\n    Points Possible,,\nStudent A,11,007\n"Student, Test",12,\n',
    "学生,ID\n满分,\nStudent A,007\n测验学生,012\n",
    "Student,ID,SIS User ID\nStudent A,11,007\nTest Student,12,\n",
    "Name,Username,Student ID\nStudent A,sa,007\nTeacher A_PreviewUser,ta_previewuser,ta_previewuser\n",
    "Name,Username,Student ID\nStudent A,sa,007\nTeacher A_PreviewUser,ta_previewuser,\n",
])  # fmt: skip
def test_a_platforms_test_student_is_left_out(tmp_path, text):
    students, warnings = heard(tmp_path, text)
    assert students == ["007 Student A"] and "the platform's test student" in warnings[-1]


def test_the_instructor_can_name_the_columns(fresh, tmp_path):
    text = "Liste,,\nID,#,Nom,Prénom\n1,007,A,Student\n"
    assert heard(tmp_path, text, id="#", name=["prénom", "NOM"]) == (["007 Student A"], [])
    assert heard(tmp_path, "姓名\n学生甲\n学生乙\n", id="姓名") == (["学生甲 学生甲", "学生乙 学生乙"], [])
    options = "--id-column", "Matricule", "--name-column", "Élève"
    assert "--id-column. Row 1 reads: Matricule, Élève" in fresh.assign(roster="Matricule,Élève\n1,A", status=1)
    assert "no column for --name-column Élève" in fresh.assign(*options, roster="Matricule,Nom\n1,A", status=1)
    assert 'no header with the column "Matricule"' in fresh.assign(*options, status=1)
    fresh.assign(*options, roster="Matricule,Élève\n1,A")
    fresh.assign("--add", *options, roster="Matricule,Élève\n2,B")
    assert [str(paper.student) for paper in fresh.papers().values()] == ["1 A", "2 B"]
    assert "papers show only ids. See --name-column" in fresh.assign("--add", roster="id,Élève\n3,C")


@pytest.mark.parametrize("name", ["class.xlsx", "class.xls", "class.ods"])
def test_every_kind_of_workbook_gives_the_same_list(tmp_path, name):
    """It has a title, merged cells, an id formatted as 000, a comment, a hidden row and sheet, a total and a footer."""
    students, warnings = heard(tmp_path, (SAVED / name).read_bytes(), "wrongly-named.xls")
    assert students == ["007 Student A", "20240000000000017 学生乙", "2024003 Student C"]
    assert [warning.split()[1] for warning in warnings] == ["4", "6", "8", "11", "12"]
    assert warnings[1] == "row 6 is left out, as it is hidden: 2 2024099 Student H"
    rows = dict(Columns().read(SAVED / name, None).rows)
    assert rows[5][3:5] == ["0.123456", "4.5%"] and rows[9][3:5] == ["#DIV/0!", "6"]
    assert isinstance(rows[5][5], Altered) and rows[5][5].startswith("2024-09-20")


@pytest.mark.parametrize("hiding", ['style="DISPLAY: none"', "hidden", 'class="x gone"'])
@pytest.mark.parametrize("encoding, head", [("gbk", "<meta charset=gb2312>"), ("gbk", ""), ("utf-8", "名单")])
def test_an_html_table_named_xls(tmp_path, hiding, encoding, head):
    page = f"""{head}<table><tr><td><style><!-- @page {{}} tr.gone, tip {{display:none}}
        @media print {{ tr {{display:none}} .kept {{display:none}} }} --></style>
        <table><tr><td colspan=3>学生名单</td></tr>
        <tr><th>班级</th><th>学号</th><th>姓名</th></tr></table>
        <table><tr class=kept><td rowspan=3>桥梁2班<td>&nbsp;007<td>Student<br><b>A</b><tip>monitor</tip>
        <tr {hiding}><td>008</td><td>Student H</td></tr>
        <tr><td style="mso-number-format:'@'">20240000000000017</td><td>学生&#20057;</td></tr>
        <tr><td colspan="3">任课教师签字：</td></tr></table></td></tr></table>"""
    students, warnings = heard(tmp_path, page.encode(encoding), "class.xls")
    assert students == list(map(str, STUDENTS))
    assert warnings[0] == "row 4 is left out, as it is hidden: 008 Student H" and len(warnings) == 2


def test_another_code_page_can_be_named(tmp_path):
    assert read(tmp_path, "id,name\n1,Schüler A".encode("cp1252"), "cp1252") == [Student("1", "Schüler A")]
    with pytest.raises(InputError, match="not a known encoding"):
        read(tmp_path, CLEAN, "nonsense")


def test_a_row_that_is_left_out_is_announced(fresh):
    assert "row 4 is left out, as it is a total or a page number: Total 2" in fresh.assign(roster=CLEAN + "Total,2\n")


def test_a_workbook_gives_ids_as_they_are_shown(tmp_path):
    rows = [["Class list"], [], ["学号", "姓名"], [7, "Student A"], ["20240000000000017", "学生乙"], [2024001.0, "C"]]
    assert workbook(tmp_path, rows, formats={"A4": "000"}) == [*STUDENTS, Student("2024001", "C")]


@pytest.mark.parametrize("id", [20240000000000017, 1234567890123456, datetime.date(2024, 1, 3)])
def test_an_id_that_a_workbook_has_spoilt_is_refused(tmp_path, id):
    with pytest.raises(InputError, match="row 2.*real id is lost"):
        workbook(tmp_path, [["id", "name"], [id, "Student A"]])


def test_two_sheets_of_students_are_not_guessed_between(tmp_path):
    with pytest.raises(InputError, match="several sheets"):
        workbook(tmp_path, [["id"], ["1"]], [["id"], ["2"]])


def test_sheets_of_the_same_students_are_one_list_and_a_sheet_without_a_header_is_announced(tmp_path):
    marks, homework = [["学号", "姓名"], [1, "甲"], [2, "乙"]], [["作业"], ["姓名", "学号"], ["乙", 2], ["甲", 1]]
    workbook(tmp_path, marks, homework, [[3, "丙"]])
    students, (warning,) = heard(tmp_path, (tmp_path / "class.xlsx").read_bytes())
    assert students == ["1 甲", "2 乙"] and warning.startswith("sheet Sheet3 is left out")
    with pytest.raises(InputError, match="several sheets"):  # as answers, they may differ
        Columns().read(tmp_path / "class.xlsx", None)


def test_files_past_the_limits_are_refused(tmp_path):
    with pytest.raises(InputError, match="limit is 20 MB"):
        read(tmp_path, bytes(limits.SPREADSHEET + 1))
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(limits.SPREADSHEET_UNPACKED + 1))
    with pytest.raises(InputError, match="unpacked.*limit is 100 MB"):
        read_roster(tmp_path / "big.xlsx", None, print)


@given(st.text(min_size=1, max_size=100) | st.sampled_from(["..", "../a", "CON", "nul.x", "a.", "a/b", "C:\\x"]))
def test_any_id_gives_a_plain_file_name(id):
    stem = file_stem(id)
    assert not set(stem) & set('/\\:*?"<>| \0') and stem[0] not in ".-" and stem[-1] != "."
    assert stem.split(".")[0].upper() not in ("CON", "NUL") and len(stem.encode()) < 240
