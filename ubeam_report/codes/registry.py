"""The codes that a project may name. A new code is added here and nowhere else."""

from collections.abc import Mapping

from ubeam_report.codes.codigo_estructural import CodigoEstructural
from ubeam_report.codes.concrete import ConcreteCode
from ubeam_report.codes.ehe08 import EHE08
from ubeam_report.codes.en1992 import EN1992
from ubeam_report.codes.traffic.en1991 import EN1991
from ubeam_report.codes.traffic.iap11 import IAP11
from ubeam_report.codes.traffic.iap98 import IAP98
from ubeam_report.codes.traffic.model import TrafficModel

CONCRETE_CODES: Mapping[str, type[ConcreteCode]] = {c.name: c for c in (EHE08, EN1992, CodigoEstructural)}
TRAFFIC_MODELS: Mapping[str, type[TrafficModel]] = {m.name: m for m in (IAP98, IAP11, EN1991)}
