"""The one table of cases that both the Python marker and the site's answer box must pass."""

# What is typed, the unit asked for, and the number it means in that unit or the verdict that refuses it.
READINGS = [
    *((text, "mm²", 1836) for text in [
        "1836", " 1836 ", "+1836", "1836.", "1836.0", "01836", "1,836", "1,836.0", "1 836", "1\u00a0836",
        "1\u202f836", "1'836", "1’836", "1_836", "1.836,0", "1 836,000", "1836,0", "\ufeff1836\u200b", "1836\n",
        "1.836e3", "1.836E+03", "1.836 e3", "18360e-1", "18360e−1", "18,36e2", "1.836×10^3", "1.836 x 10^3",
        "1.836*10**3", "1.836·10³", "18360×10⁻¹", "1.836 × 10^(3)", "1.836X10^{+3}",
        "１８３６", "１，８３６", "１．８３６ｅ３", "1836。0", "1836\u3000ｍｍ２", "1836㎟", "1836平方毫米",
        "1836 mm²", "1836mm2", "1836 mm^2", "1836 mm**2", "1836 MM2", "1,836 [mm²]", "1836 sq mm",
        "As = 1836", "A_s=1836 mm2", "≈ 1836", "~1836", "18.36 cm²", "0.001836 m2", "1.836e-3 m²", "0.001 836 m²",
    ]),
    ("1.836", "mm", 1.836), ("18,36", "mm", 18.36), ("0,836", "mm", 0.836), (",5", "mm", 0.5), (".5", "mm", 0.5),
    ("1,8360", "mm", 1.836), ("1,836,000", "mm", 1836000), ("1.836.000", "mm", 1836000), ("10^3", "mm", 1000),
    ("-10³", "mm", -1000), ("−2.5", "MPa", -2.5), ("– 2.5", "MPa", -2.5), ("－２.５", "MPa", -2.5), ("0", "MPa", 0),
    ("7320 mm", "m", 7.32), ("7.32m", "mm", 7320), ("937500 N", "kN", 937.5), ("0.9 MN", "kN", 900),
    ("12 KN", "kN", 12), ("21 kNm", "kN·m", 21), ("21 kN.m", "kN·m", 21), ("21 kN-m", "kN·m", 21),
    ("21 kN m", "kN·m", 21), ("2.1e7 N*mm", "kN·m", 21), ("21千牛·米", "kN·m", 21), ("2 kJ", "J", 2000),
    ("9 N/mm²", "MPa", 9), ("9 Mpa", "MPa", 9), ("9 N mm⁻²", "MPa", 9), ("9000 kN/m2", "MPa", 9),
    ("32.5 GPa", "MPa", 32500), ("3 N/mm", "kN/m", 3), ("4 N/mm3", "MPa/mm", 4), ("2.5 m/s", "mm/s", 2500),
    ("2.5%", "%", 2.5), ("2.5", "%", 2.5), ("2,5 ％", "", 0.025), ("2‰", "%", 0.2), ("0.2 %", "µε", 2000),
    ("300 µε", "", 0.0003), ("300 με", "µε", 300), ("5 1/s", "1/s", 5), ("5 s^-1", "1/s", 5), ("5/s", "1/s", 5),
    ("0.02 1/m", "1/mm", 2e-5), ("180°", "rad", 3.141592653589793), ("30º", "°", 30), ("20℃", "°C", 20),
    ("2 years", "days", 730), ("4 bars", "bars", 4), ("3 furlongs", "furlongs", 3),
    *((text, "mm", 0.8) for text in [
        "0.8。", "0.8 mm。", "0.8mm；", "约0.8mm", "取0.8", "大约为 0.8 毫米", "答：0.8", "0.8mm左右", "about 0.8",
        "approx. 0.8 mm.", "w = 约 0.8",
    ]),
    *((text, "kN·m", 20.9) for text in [
        "答案是20.9", "Mcr约为20.9", "开裂弯矩为20.9kN·m", "弯矩M0取20.9", "解得20.9", "约等于20.9", "弯矩：20.9",
        "（20.9）", "“20.9”", "(a) 20.9", "1a: 20.9", "20.9kN・m", "20.9kN`m", "2.09万N·m", "2.09×10……7N·mm",
        "2.09乘以10的7次方牛·毫米", "2.09✖\ufe0f10^7 N·mm", "20.9 kN·m，满足要求。", "20.9（向上取整）",
        "20.9（千牛米）",
    ]),
    ("7.7MPa（压）", "MPa", 7.7), ("负2.5，受拉", "MPa", -2.5), ("9牛每平方毫米", "MPa", 9), ("9000千帕", "MPa", 9),
    ("3千牛/米", "kN/m", 3), ("18.36平方厘米", "mm²", 1836), ("1201平方毫米每米", "mm²", 1201), ("百分之12", "", 0.12),
    ("732公分", "m", 7.32), ("300微应变", "µε", 300), ("732（厘米）", "m", 7.32), ("20.9千牛每米", "kN·m", "unit"),
    *((text, "mm", "unclear") for text in [
        "不是5", "小于等于5", "5或6", "5，系数为2", "1:2", "3万5", "7米32", "5（千克）", "(1)(2)",
    ]),
    ("\u20120.8", "mm", -0.8), ("\u20150.8", "mm", -0.8), ("\u20110.8", "mm", -0.8), ("\ufe630.8", "mm", -0.8),
    ("1201 mm²/m", "mm²", 1201), ("12.01 cm2/m", "mm²", 1201), ("1201 mm2 per metre", "mm²", 1201),
    ("475 yrs", "years", 475), ("128 mm c/c", "mm", 128), ("@128", "mm", 128), ("128 mm centres", "mm", 128),
    *((text, "mm", "blank") for text in ["", "  ", "\u3000", "x = "]),
    *((text, "mm", "unclear") for text in [
        "1836,500", "1,836e3", "18 36", "1, 836", "1,83,6", "1.2.3", "1,836.5,2", ".", "-", "--5", "1/2", "1½", "2+3",
        "2³", "1.8×103", "5-6", "5 or 6", "< 5", "<= 5", "1e", "1e3.5", "1e999", "nan", "inf", "0x10", "٣", "twelve",
        "5 furlongs", "5 constructor", "5 __proto__", "<img src=x onerror=alert(1)>", "$5$", "9" * 101,
    ]),
    ("5 mm", "furlongs", "unit"), ("21 kN", "kN·m", "unit"), ("21 kN/m", "kN·m", "unit"),
    ("1836 mm", "mm²", "unit"), ("5 %", "mm", "unit"), ("5 mm", "", "unit"), ("20 °C", "°", "unit"),
]  # fmt: skip

MOMENT = {
    "value": 200.0,
    "unit": "kN·m",
    "tolerance": 0.01,
    "mistakes": [(220.0, "h for h0"), (222.0, "fck for fcd"), (203.0, "a small slip"), (20.0, "one bar of ten")],
}


def plain(value, unit):
    return {"value": value, "unit": unit, "tolerance": 0.01, "mistakes": []}


# The key, what is typed, the verdict, and words that the student must see.
MARKINGS = [
    (MOMENT, "200", "right", "Read as 200 kN·m."),
    (MOMENT, "198", "right", "Right"),
    (MOMENT, "202", "right", "Right"),
    (MOMENT, "2e8 N mm", "right", "Read as 2e8 N·mm."),
    (MOMENT, "197.9", "near", "Close"),
    (MOMENT, "194", "near", "Close"),
    (MOMENT, "193.9", "wrong", "Not yet"),
    (MOMENT, "0", "wrong", "Not yet"),
    (MOMENT, "203", "mistake", "a small slip"),
    (MOMENT, "218", "mistake", "Not yet. h for h0"),
    (MOMENT, "220.5", "mistake", "(1) h for h0 (2) fck for fcd"),
    (MOMENT, "221.5", "mistake", "(1) fck for fcd (2) h for h0"),
    (MOMENT, "20", "mistake", "(1) one bar of ten (2) A power of ten"),
    (MOMENT, "2e8", "scale", "answer in kN·m"),
    (MOMENT, "200 N·m", "scale", "answer in kN·m"),
    (MOMENT, "2", "scale", "power of ten"),
    (MOMENT, "200,000", "scale", "Read as 200000 kN·m; if you meant 200.000, type a point."),
    (MOMENT, "-200", "sign", "sign"),
    (MOMENT, "200 kN", "unit", "kN measures something else. Give the answer in kN·m."),
    (MOMENT, "2000,000", "unclear", "Do you mean 2000.000 or 2000000?"),
    (MOMENT, "", "blank", "No answer"),
    (plain(2.5, "%"), "0.025", "percent", "wanted in per cent"),
    (plain(9.22, "‰"), "0.00922", "percent", "wanted in per mille"),
    (plain(9.22, "‰"), "0.922", "scale", "answer in ‰"),
    (plain(0.025, ""), "2.5", "percent", "plain number"),
    (plain(0.025, ""), "2.5 %", "right", "Read as 2.5 %."),
    (plain(30, "°"), "0.5236", "angle", "looks like radians"),
    (plain(0.5236, "rad"), "30", "angle", "looks like degrees"),
    (plain(-4, "MPa"), "−4.03", "right", "Read as -4.03 MPa."),
    (plain(-4, "MPa"), "4", "sign", "sign"),
    (plain(0, "MPa"), "0", "right", "Right"),
    (plain(0, "MPa"), "0.1", "wrong", "Not yet"),
]
