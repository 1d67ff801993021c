"""Sanity checks of the model-labelled transcription.

Every expected value is a figure printed in a catalogue, or comes from a formula.
"""

import math
from collections import Counter, defaultdict
from itertools import pairwise

import pytest

pytestmark = pytest.mark.advice

INCH = 25.4


def keyed(rows, *fields):
    return {tuple(row[field] for field in fields): row for row in rows}


def grouped(rows, *fields):
    groups = defaultdict(list)
    for row in rows:
        groups[tuple(row[field] for field in fields)].append(row)
    return groups


# Temperatures

BOTH = ["wet", "dry"]
# Use, materials, media, and the °F printed for the lowest, highest and short-time limit.
FAHRENHEIT = [
    ("belt", ["PP", "PP+AS", "PP+DE", "PP+GR", "PP+FR"], BOTH, (40, 220, None)),
    ("belt", ["PE"], BOTH, (-94, 150, None)),
    ("belt", ["POM", "POM+IM", "POM+AS", "POM+DE", "POM+UV", "POM+LU"], ["wet"], (-40, 140, None)),
    # Dry POM and PA+US have the lower limits, those of the calculation chapter.
    ("belt", ["POM", "POM+IM", "POM+AS", "POM+DE", "POM+UV", "POM+LU"], ["dry"], (-40, 195, None)),
    ("belt", ["POM+EC"], ["dry"], (-40, 195, None)),
    ("belt", ["PA+US"], ["dry"], (-50, 240, 275)),
    ("belt", ["PA"], ["dry"], (-50, 266, 320)),
    ("belt", ["PA+GF"], ["dry"], (32, 293, 347)),
    ("belt", ["PA+HT"], ["dry"], (32, 338, 392)),
    ("belt", ["ST"], ["dry"], (32, 392, 464)),
    ("belt", ["TPE", "TPE+FR"], BOTH, (-40, 140, None)),
    ("belt", ["TPU+UV"], ["wet"], (-22, 120, None)),
    ("belt", ["TPU+UV"], ["dry"], (-22, 176, None)),
    ("belt", ["PBT+FR"], ["wet"], (-40, 140, None)),
    ("belt", ["PBT+FR", "PBT"], ["dry"], (-40, 266, 302)),
    ("sprocket", ["PP"], BOTH, (40, 220, None)),
    ("sprocket", ["POM"], ["wet"], (-40, 140, None)),
    ("sprocket", ["POM"], ["dry"], (-40, 195, None)),
    ("sprocket", ["PA"], ["dry"], (-50, 240, 275)),
    ("sprocket", ["TPU"], BOTH, (-4, 120, None)),
    ("sprocket", ["ST"], ["dry"], (32, 392, 464)),  # misprinted as -32 °F
    ("strip", ["UHMW-PE", "HMW-PE"], BOTH, (-94, 150, None)),
    ("strip", ["HDPE"], BOTH, (-95, 150, None)),
    ("strip", ["lubricated PA"], ["dry"], (-50, 248, None)),
]
PRINTED_LIMITS = {
    (material, use, medium): limits
    for use, materials, media, limits in FAHRENHEIT
    for material in materials
    for medium in media
}
# Ranges that the guide does not print, and the ones whose upper limits they borrow.
BORROWED_LIMITS = {
    ("PBT", "belt", "wet"): ("PBT+FR", "belt", "wet"),
    ("steel", "belt", "wet"): ("ST", "belt", "dry"),
    ("steel", "belt", "dry"): ("ST", "belt", "dry"),
    ("PA+HT", "sprocket", "dry"): ("PA+HT", "belt", "dry"),
}


@pytest.fixture
def ranges(table):
    return keyed(table("temperature_range"), "material", "use", "medium")


def test_every_temperature_range_is_printed_or_borrowed(ranges):
    assert set(ranges) == set(PRINTED_LIMITS) | set(BORROWED_LIMITS)


@pytest.mark.parametrize("key", PRINTED_LIMITS, ids="-".join)
def test_celsius_agrees_with_the_printed_fahrenheit(ranges, key):
    for field, fahrenheit in zip(("min", "max", "peak"), PRINTED_LIMITS[key], strict=True):
        celsius = ranges[key][field]
        if fahrenheit is None:
            assert celsius is None, field
        else:
            # The guide rounds by up to 1 °F, except that it prints 50 °C as 120 °F.
            tolerance = 2 if fahrenheit == 120 else 1
            assert celsius * 9 / 5 + 32 == pytest.approx(fahrenheit, abs=tolerance), field


@pytest.mark.parametrize("key", BORROWED_LIMITS, ids="-".join)
def test_borrowed_limits_match_their_origin(ranges, key):
    row, origin = ranges[key], ranges[BORROWED_LIMITS[key]]
    assert (row["max"], row["peak"]) == (origin["max"], origin["peak"])
    assert row["min"] in (origin["min"], None)


def test_a_material_that_is_not_for_wet_duty_has_no_wet_range(table, ranges):
    for row in table("not_for_wet"):
        assert (row["material"], row["use"], "wet") not in ranges


# Counts


def test_belt_types_by_series(table):
    belts = table("belt_type")
    assert len(belts) == 60
    assert Counter(row["code"][:3] for row in belts) == {
        "M11": 1,
        "M12": 6,
        "M24": 2,
        "M25": 20,
        "M26": 5,
        "M38": 4,
        "M50": 19,
        "M51": 1,
        "M63": 1,
        "M64": 1,
    }


def test_belt_pitch_is_close_to_its_nominal_inches(table):
    for row in table("belt_type"):
        assert row["pitch"] == pytest.approx(row["inches"] * INCH, rel=0.02), row["belt"]


def test_radius_belts(table):
    for row in table("belt_type"):
        assert (row["path"] == "radius") == (row["code"] in ("M2540", "M2543", "M3840", "M3843"))


def test_hinges_agree_with_the_photo_captions(table):
    hinges = {row["belt"]: row["hinge"] for row in table("hinge")}
    assert hinges["M5010 Flat Top"] == hinges["M2510 Flat Top"] == "open"
    assert hinges["M2620 Flat Top Heavy Duty"] == "closed"


@pytest.mark.parametrize(
    ("approval", "materials"),
    [
        ("eu", {"PP", "PE", "POM", "POM+IM", "PA+US", "PA", "POM+DE", "PP+GR", "PA+GF", "ST"}),
        (
            "fda",
            {
                "PP",
                "PE",
                "POM",
                "POM+IM",
                "TPE",
                "PA+US",
                "PP+DE",
                "POM+DE",
                "PP+GR",
                "PA+GF",
                "ST",
            },
        ),
        ("3a", {"PP"}),
    ],
)
def test_food_approvals_of_belt_materials(table, approval, materials):
    rows = [row for row in table("material_data") if row["use"] == "belt"]
    assert {row["material"] for row in rows if approval in (row["approvals"] or ())} == materials


def test_the_sixteen_module_and_rod_rows(table):
    rows = sorted(table("combination"), key=lambda row: row["row"])
    assert [row["row"] for row in rows] == list(range(1, 17))
    assert " ".join(f"{row['module']}/{','.join(row['rods'])}" for row in rows) == (
        "PP/PA PP/POM PP/PP PE/PE POM/PA POM/PBT POM+IM/PE PP/POM POM/PBT POM/PA PP/PP "
        "POM/PA PA/PA PA+GF/ST,steel PA+HT/ST,steel ST/ST,steel"
    )


def test_ten_application_tables_of_which_seven_are_shared(table):
    industries = Counter(row["table"] for row in table("industry_table"))
    assert len(industries) == 10
    assert sum(count > 1 for count in industries.values()) == 7
    assert {row["table"] for row in table("application")} == set(industries)


def test_159_chemical_rows_and_none_with_all_17_marks(table):
    rows = table("resistance")
    assert len(rows) == 159
    for row in rows:
        assert 0 < len(row["marks"]) < 17, row["german"]
        assert set(row["marks"]) <= set("■▼❑"), row["german"]


def test_140_machines_in_21_groups(table):
    machines = table("driven_machine")
    assert len(machines) == 140
    assert len({row["group"] for row in machines}) == 21
    assert {row["class"] for row in machines} == {"G", "M", "S"}


def test_30_causes_of_six_symptoms(table):
    counts = Counter(row["symptom"] for row in table("fault") if row["number"] < 100)
    printed = {
        "mistracking": 5,
        "sprockets do not mesh": 4,
        "sprocket wear": 7,
        "belt wear": 6,
        "belt stretches": 4,
        "rods work out": 4,
    }
    assert {symptom: counts[symptom] for symptom in printed} == printed


# Application tables

APPLICATIONS = [
    ("meat", "M1185 Flush Grid", {"PP": 5, "POM": 6}),
    ("meat", "M2511 Mesh Top", {}),
    ("meat", "M2585-S0 Flush Grid", {"PA+GF": 1, "ST": 1}),
    ("meat", "M5010 Flat Top", {"POM": 7, "PP": 7, "PE": 1}),
    ("meat", "M6360 Flat Top", {"POM": 8, "PP": 1}),
    ("poultry and seafood", "M1234 Nub Top Flush Grid", {"PE": 7}),
    ("poultry and seafood", "M2533 Flush Grid", {"POM": 3, "PP": 6, "PE": 10}),
    ("poultry and seafood", "M5010 Flat Top", {"PE": 13, "PP": 10, "POM": 2}),
    ("bakery", "M2533 Flush Grid", {"ST": 1, "POM": 4, "PP": 6, "PE": 2}),
    ("bakery", "M5015 Flat Top", {"POM": 1, "PP": 4}),  # printed twice: the rows are added
    ("bakery", "M5131 Raised Rib", {"PP": 1}),
    ("snack and produce", "M2533 Flush Grid", {"PP": 13, "ST": 1, "POM": 6, "PE": 5}),
    ("snack and produce", "M5015 Flat Top", {"PE": 3, "PP": 7, "POM": 2}),  # printed twice
    ("snack and produce", "M5064 Nub Top", {"PE": 3}),
    ("automotive and ski", "M2620 GripTop", {}),
    ("automotive and ski", "M2623 Non Slip", {"POM+AS": 3, "PP+AS": 1}),
    ("automotive and ski", "M5020 Flat Top Heavy Duty", {"POM+AS": 1, "POM": 3, "PP": 2}),
    ("tyre", "M2420 Flat Top", {"POM": 10}),
    ("tyre", "M2620 Flat Top Heavy Duty", {"POM": 11, "PP": 2}),
    ("tyre", "M5032 Roller Top 45°", {"PP": 1}),
    ("packaging and textile", "M2470 Flat Top", {"POM": 8, "PP": 8}),
    ("packaging and textile", "M2533 Flush Grid", {"POM": 7, "PP": 8, "PE": 1, "PA": 1}),
    ("packaging and textile", "M2620 Roller Top LBP", {"POM": 1, "PP": 1}),
    ("paper and mail", "M1220 Flat Top", {"POM": 17}),
    ("paper and mail", "M2540 Radius Flush Grid", {"POM": 4, "PP": 1}),
    ("paper and mail", "M6420 Flat Top Heavy Duty", {"POM": 2}),
    ("beverage and canning", "M2531 Raised Rib", {"POM": 7, "PP": 6}),
    ("beverage and canning", "M2585-P0 Flush Grid", {"PP": 1}),
    ("beverage and canning", "M5131 Raised Rib", {"PP": 4}),
    ("glass and PET", "M1220 Flat Top", {"POM": 5, "PP": 3}),
    ("glass and PET", "M2585-S0 Flush Grid", {"PA+GF": 2, "ST": 2}),
    ("glass and PET", "M5020 Flat Top Heavy Duty", {"PP": 3, "POM": 2}),
]


@pytest.mark.parametrize(("name", "belt", "mentions"), APPLICATIONS)
def test_application_row(table, name, belt, mentions):
    assert belt in {row["belt"] for row in table("belt_type")}
    rows = grouped(table("application"), "table", "belt")[name, belt]
    assert {row["material"]: row["mentions"] for row in rows} == mentions


# Sprockets

# By series: the nominal pitch in mm, and the printed pitch diameter in inches by number of teeth.
SPROCKETS = {
    "M1100": (12.7, {12: 2.0, 14: 2.3, 17: 2.8, 19: 3.1, 24: 3.9, 36: 5.8}),
    "M1200": (12.7, {10: 1.6, 15: 2.5, 24: 3.9, 28: 4.6, 36: 5.9}),
    "M2400": (25.4, {12: 3.9, 15: 4.9, 18: 5.8, 20: 6.4}),
    "M2500": (25.4, {7: 2.3, 8: 2.6, 10: 3.3, 12: 3.9, 15: 4.8, 16: 5.2, 18: 5.8, 20: 6.4}),
    "M2500-C2": (25.7, {7: 2.4, 8: 2.7, 10: 3.3, 12: 3.9, 15: 4.9, 16: 5.2, 18: 5.9, 20: 6.5}),
    "M2600": (
        25.4,
        dict(enumerate([3.9, 4.2, 4.5, 4.9, 5.2, 5.5, 5.8, 6.1, 6.5, 6.8, 7.1, 7.4], start=12)),
    ),
    "M3800": (38.2, {8: 4.0, 12: 5.9, 16: 7.8}),
    "M5000": (50.8, {6: 4.0, 8: 5.3, 10: 6.5, 12: 7.8, 16: 10.3}),
    "M5100": (50.8, {10: 6.5, 12: 7.8, 13: 8.4, 16: 10.3}),
    "M6300": (63.5, {6: 5.0, 8: 6.5, 10: 8.1, 13: 10.5}),
    "M6400": (63.5, {10: 8.12, 12: 9.70, 13: 10.49, 15: 12.07, 20: 16.05}),
}


def test_every_printed_sprocket_is_there_and_named_for_its_teeth(table):
    rows = table("sprocket_size")
    assert sorted((row["series"], row["teeth"]) for row in rows) == sorted(
        (series, teeth) for series, (_, inches) in SPROCKETS.items() for teeth in inches
    )
    for row in rows:
        assert row["sprocket"] == f"{row['series'][:3]}S{row['teeth']:02}{row['series'][5:]}"


def test_pitch_diameter_follows_from_pitch_and_teeth(table):
    for row in table("sprocket_size"):
        pitch, _ = SPROCKETS[row["series"]]
        ideal = pitch / math.sin(math.pi / row["teeth"])
        # The printed diameters are never below the ideal, and at most 3 % above it.
        assert ideal - 0.1 <= row["pitch_diameter"] <= ideal * 1.03, row["sprocket"]


def test_pitch_diameter_agrees_with_the_inch_column(table):
    for row in table("sprocket_size"):
        inches = SPROCKETS[row["series"]][1][row["teeth"]]
        assert row["pitch_diameter"] / INCH == pytest.approx(inches, abs=0.06), row["sprocket"]


def test_polygon_effect_follows_from_the_teeth(table):
    for row in table("sprocket_size"):
        percent = 100 * (1 - math.cos(math.pi / row["teeth"]))
        assert row["polygon"] == pytest.approx(percent, abs=0.05), row["sprocket"]


def test_the_support_lies_equally_far_below_the_pitch_circle_throughout_a_series(table):
    for series, rows in grouped(table("sprocket_size"), "series").items():
        depths = [row["pitch_diameter"] / 2 - row["a1"] for row in rows]
        assert min(depths) > 0, series
        assert max(depths) - min(depths) < 0.4, series


def test_a0_lies_one_belt_thickness_above_a1(table):
    # The guide's own row for M25S16 under radius belts is out of step, and is kept as printed.
    out_of_step = {1: 70.4, 3: 71.4, 4: 75.2}
    a1 = {row["sprocket"]: row["a1"] for row in table("sprocket_size")}
    for (block, column), rows in grouped(table("sprocket_a0"), "block", "column").items():
        a0 = {row["sprocket"]: row["a0"] for row in rows}
        if block == "M2500 radius" and column in out_of_step:
            assert a0.pop("M25S16") == out_of_step[column]
        thicknesses = [height - a1[sprocket] for sprocket, height in a0.items()]
        assert min(thicknesses) > 0, (block, column)
        assert max(thicknesses) - min(thicknesses) < 0.05, (block, column)


# Shafts and conveyor figures


def test_shaft_inertia_follows_from_the_section(table):
    rows = table("shaft_section")
    assert len(rows) == 18
    for row in rows:
        factor = math.pi / 64 if row["shaft"].startswith("round") else 1 / 12
        # Square inch shafts come from figures of two or three digits in in⁴.
        tolerance = 0.001 if row["metric"] else 0.005
        formula = factor * row["size"] ** 4
        assert row["inertia"] == pytest.approx(formula, rel=tolerance), row["shaft"]


@pytest.mark.parametrize(
    ("material", "torques"),
    [
        ("carbon-steel", [94, 184, 318, 754, 1074, 1473, 1960, 2545, 6032, 8588]),
        ("stainless-high-strength", [141, 276, 477, 1131, 1610, 2209, 2940, 3817, 9048, 12882]),
    ],
)
def test_shear_strength_reproduces_the_printed_torque_table(table, material, torques):
    shear = keyed(table("shaft_steel"), "material")[material,]["shear"]
    diameters = [20, 25, 30, 40, 45, 50, 55, 60, 80, 90]
    assert [round(shear * math.pi * d**3 / 16 / 1000) for d in diameters] == torques


def test_belt_expansion_agrees_with_the_imperial_column(table):
    printed = {"PP": 87, "PE": 133, "POM": 60, "PBT+FR": 78, "PA": 78, "PA+GF": 53, "ST": 33}
    alpha = {module: row["alpha"] for row in table("belt_expansion") for module in row["modules"]}
    for module, figure in printed.items():  # in 0.00001 in/(ft·°F)
        assert alpha[module] / 1000 * 12 * 5 / 9 == pytest.approx(figure * 1e-5, rel=0.03), module


def test_z_conveyor_widths_agree_with_the_inch_column(table):
    printed = {
        (False, 800, 50): [59, 47, 32, 24],
        (False, 800, 100): [39, 32, 24, 20],
        (False, 2000, 50): [47, 39, 24, 22],
        (False, 2000, 100): [32, 24, 16, 16],
        (True, 800, 50): [41, 33, 22, 20],
        (True, 800, 100): [28, 22, 16, 14],
    }
    widths = keyed(table("z_width"), "steep", "run", "share", "column")
    assert len(widths) == 24
    for case, inches in printed.items():
        found = [widths[*case, column]["width"] for column in ("2 in", "1.5 in", "1 in", "0.5 in")]
        assert [width / INCH for width in found] == pytest.approx(inches, abs=0.51), case


# Habix


def test_habix_torques_rise_and_speeds_fall_with_size(table):
    groups = grouped(table("coupling_rating"), "family", "spider")
    assert {key: len(rows) for key, rows in groups.items()} == {
        ("Habix", "92A"): 10,
        ("Habix", "98A"): 10,
        ("Habix plus", "98A"): 6,
        ("Habix plus", "64D"): 6,
    }
    for rows in groups.values():
        for small, large in pairwise(sorted(rows, key=lambda row: row["size"])):
            assert small["nominal"] < large["nominal"], large
            assert small["peak"] < large["peak"], large
            assert small["max_speed"] > large["max_speed"], large


def test_the_harder_spider_carries_more(table):
    hardness = ["92A", "98A", "64D"]
    for key, rows in grouped(table("coupling_rating"), "family", "size").items():
        soft, hard = sorted(rows, key=lambda row: hardness.index(row["spider"]))
        assert soft["nominal"] < hard["nominal"], key


def test_habix_peak_torque_is_twice_the_nominal(table):
    printed_otherwise = {
        ("Habix plus", 48, "64D"): (660, 1350),
        ("Habix plus", 65, "64D"): (1100, 2150),
    }
    for key, row in keyed(table("coupling_rating"), "family", "size", "spider").items():
        expected = printed_otherwise.get(key, (row["nominal"], 2 * row["nominal"]))
        assert (row["nominal"], row["peak"]) == expected, key


def test_stock_bores_of_a_taper_bush_span_the_range_of_its_hubs(table):
    bores = {row["bush"]: list(row["bores"]) for row in table("taper_bush")}
    hubs = [row for row in table("hub") if row["fit"] == "taper"]
    assert {hub["bush"] for hub in hubs} == set(bores)
    for hub in hubs:
        stock = bores[hub["bush"]]
        assert stock == sorted(set(stock)), hub
        assert (stock[0], stock[-1]) == (hub["min_bore"], hub["max_bore"]), hub


def test_bores_with_a_flat_keyway_are_stock_bores(table):
    for row in table("taper_bush"):
        assert set(row["flat_keyway"]) <= set(row["bores"]), row["bush"]
