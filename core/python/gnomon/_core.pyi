class Options:
    calculus: str
    system: str
    domains: str
    identity: str
    cube: bool
    table: bool
    model: str
    as_student: bool
    timeout_seconds: float
    memory_megabytes: int
    max_answers: int
    fitch: bool
    steps: bool
    hint: bool
    exercise: int
    exercises: str


def prove(text: bytes, options: Options) -> list[tuple[str, str]]: ...
def describe(text: bytes, options: Options) -> str: ...
def mark(text: bytes, options: Options) -> tuple[str, str]: ...
def check(json: bytes) -> tuple[bool, str]: ...
def to_utf8(data: bytes) -> bytes: ...
def version() -> str: ...
