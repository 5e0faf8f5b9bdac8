from regexam.reference_engine.dialect import Dialect

DIALECTS: tuple[Dialect, ...] = ()
