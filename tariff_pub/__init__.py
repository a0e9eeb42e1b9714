"""Publish a gas utility's tariff from YAML.

The names in `__all__` are the public API. Each is imported on first use, so that a bill does not wait for MkDocs.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tariff_pub.api.adjust import Adjustment, adjust, explain_adjustment
    from tariff_pub.api.amend import amend
    from tariff_pub.api.approve import approve
    from tariff_pub.api.audit import AuditCases, audit, write_audit_cases
    from tariff_pub.api.bill import bill
    from tariff_pub.api.build import Built, build
    from tariff_pub.api.changes import diff_editions, write_changes
    from tariff_pub.api.check import check
    from tariff_pub.api.customers import customer_impacts
    from tariff_pub.api.filing import Filed, settle_filing, start_filing, write_filing
    from tariff_pub.api.frames import to_frame
    from tariff_pub.api.handbook import write_handbook
    from tariff_pub.api.impact import compare_schedules, impact, typical_impacts, write_comparisons
    from tariff_pub.api.import_oeb import ImportedSchedule, import_oeb
    from tariff_pub.api.import_text import ImportedText, import_text
    from tariff_pub.api.init import init
    from tariff_pub.api.notices import ClassNotices, class_notices, personal_notices
    from tariff_pub.api.prepare import prepare_adjustment
    from tariff_pub.api.rates import rates, write_rates
    from tariff_pub.api.serve import serve
    from tariff_pub.api.sheets import SheetInForce, sheets, withdraw_filing
    from tariff_pub.api.verify import verify
    from tariff_pub.calc.audit.results import Audit
    from tariff_pub.calc.billing.bills import Bill
    from tariff_pub.calc.bulk.spread import CustomerImpacts
    from tariff_pub.calc.impacts import Impact
    from tariff_pub.calc.ranking import Option
    from tariff_pub.calc.worksheets.explain import Step
    from tariff_pub.diff.records import Diff
    from tariff_pub.errors import Fault, SealWarning, TariffError, UsageError
    from tariff_pub.importers.handbook.review import ImportedPrice
    from tariff_pub.importers.verify.comparison import Verification
    from tariff_pub.library.library import Library
    from tariff_pub.library.write.draft import Draft
    from tariff_pub.model.listing import RateEntry
    from tariff_pub.publish.notice_run.personal import NoticeRun

__all__ = [
    "Adjustment",
    "Audit",
    "AuditCases",
    "Bill",
    "Built",
    "ClassNotices",
    "CustomerImpacts",
    "Diff",
    "Draft",
    "Fault",
    "Filed",
    "Impact",
    "ImportedPrice",
    "ImportedSchedule",
    "ImportedText",
    "Library",
    "NoticeRun",
    "Option",
    "RateEntry",
    "SealWarning",
    "SheetInForce",
    "Step",
    "TariffError",
    "UsageError",
    "Verification",
    "adjust",
    "amend",
    "approve",
    "audit",
    "bill",
    "build",
    "check",
    "class_notices",
    "compare_schedules",
    "customer_impacts",
    "diff_editions",
    "explain_adjustment",
    "impact",
    "import_oeb",
    "import_text",
    "init",
    "personal_notices",
    "prepare_adjustment",
    "rates",
    "serve",
    "settle_filing",
    "sheets",
    "start_filing",
    "to_frame",
    "typical_impacts",
    "verify",
    "withdraw_filing",
    "write_audit_cases",
    "write_changes",
    "write_comparisons",
    "write_filing",
    "write_handbook",
    "write_rates",
]

_MODULES = {
    "api.adjust": "Adjustment adjust explain_adjustment",
    "api.prepare": "prepare_adjustment",
    "api.amend": "amend",
    "api.approve": "approve",
    "api.audit": "AuditCases audit write_audit_cases",
    "api.bill": "bill",
    "api.build": "Built build",
    "api.changes": "diff_editions write_changes",
    "api.check": "check",
    "api.customers": "customer_impacts",
    "api.filing": "Filed settle_filing start_filing write_filing",
    "api.frames": "to_frame",
    "api.handbook": "write_handbook",
    "api.impact": "compare_schedules impact typical_impacts write_comparisons",
    "api.import_oeb": "ImportedSchedule import_oeb",
    "api.import_text": "ImportedText import_text",
    "api.init": "init",
    "api.notices": "ClassNotices class_notices personal_notices",
    "api.rates": "rates write_rates",
    "api.serve": "serve",
    "api.sheets": "SheetInForce sheets withdraw_filing",
    "api.verify": "verify",
    "calc.audit.results": "Audit",
    "calc.billing.bills": "Bill",
    "calc.bulk.spread": "CustomerImpacts",
    "calc.impacts": "Impact",
    "calc.ranking": "Option",
    "calc.worksheets.explain": "Step",
    "diff.records": "Diff",
    "errors": "Fault SealWarning TariffError UsageError",
    "importers.handbook.review": "ImportedPrice",
    "importers.verify.comparison": "Verification",
    "library.write.draft": "Draft",
    "library.library": "Library",
    "model.listing": "RateEntry",
    "publish.notice_run.personal": "NoticeRun",
}

if not TYPE_CHECKING:  # a type checker that saw this would accept any misspelt name

    def __getattr__(name: str) -> object:
        for module, names in _MODULES.items():
            if name in names.split():
                return getattr(import_module(f"tariff_pub.{module}"), name)
        raise AttributeError(f"module 'tariff_pub' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
