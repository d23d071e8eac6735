"""The provisions of the highway bridge code, JTG D62-2004 and JTG 3362-2018, a module per topic.

A check returns a ``Calculation``: its values are attributes, ``ok`` is the verdict, ``governs`` names the case that
applied, and in a notebook it displays as a hand calculation. Clause numbers are those of 2018 unless marked.

Every function takes N, mm and MPa. The compressed face is the top, and a prime marks what lies there, so turn a
hogging section over. These arguments are described here once, and a function's own text says what it adds or changes.

``b``, ``h``
    Width of the rectangle or of the web, and overall depth. For a box or a hollow slab, ``b`` is all the webs;
    but in torsion it is the box's outside width.
``bf_prime``, ``hf_prime``; ``bf``, ``hf``
    Effective width and thickness of the top flange; and the same of the bottom flange.
``As``, ``a_s``; ``As_prime``, ``a_s_prime``
    Area of the bottom bars, and the distance from their centroid to that face; and the same of the top bars.
``**sizes``
    ``b``, ``h``, ``As`` and ``a_s``, with any of the other pairs above.
``h0``
    Effective depth, ``h - a_s``.
``concrete``, ``steel``
    The grades of the concrete and of the bars, such as "C30" and "HRB400", or objects from ``rcbook.materials``.
``stirrup``
    Diameter of the stirrups.
``Md``, ``Nd``, ``Vd``, ``Td``
    Design moment, axial force, shear and torque, without the importance factor. Where a check lets one be left out,
    it then finds the resistance alone.
``gamma0``
    Importance factor: 1.1, 1.0 or 0.9 in safety class 1, 2 or 3.
``l0``
    Effective length of a column, or effective span of a deep beam.
``edition``
    2004 or 2018. Even where the formulas agree, it sets the grades and the least sizes that are allowed.
"""
