"""A library small enough to build in a moment."""

from tests.support import BOOK, write_library

CUSTOMER = (
    "customers:\n  home: {label: Home, schedule: m1, monthly: [100,100,100,100,100,100,100,100,100,100,100,100]}\n"
)
M1 = """
code: M1
title: Small
charges:
  monthly: {label: Monthly charge, rate: 20.00, unit: $/month, line: customer}
  delivery: {label: Delivery charge, rate: 6.0000, unit: ¢/m³, line: delivery}
  storage: {label: Storage charge, rate: 1.0000, unit: ¢/m³, line: delivery}
  overrun: {label: Overrun charge, unit: ¢/m³, formula: delivery + storage}
sections:
  overrun: {title: Overrun, text: "Overrun gas costs {{ overrun }}."}
"""
M2 = (
    "code: M2\ntitle: Large\ncharges:\n  monthly: {label: Monthly charge, rate: 70.00, unit: $/month, line: customer}\n"
)
AMENDMENT = "format: 1\norder: A-2\nstatus: approved\neffective: 2024-04-01\namends: A-1\nchanges:\n  m1.delivery: {}\n"


def small_library(folder, delivery="7.1234"):
    files = {"2024-01-01/schedules/m1.yaml": M1, "2024-01-01/schedules/m2.yaml": M2}
    return write_library(
        folder, {"book.yaml": BOOK + CUSTOMER, "2024-04-01/edition.yaml": AMENDMENT.format(delivery), **files}
    )


def snapshot(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
