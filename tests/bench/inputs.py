"""The benchmark's input files. They are seeded, so every run sees the same bytes."""

import itertools
import os
import random
import string
import threading
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

TIMED_SIZE = 8_000_000
COUNTED_SIZE = 400_000

Lines = Iterator[str]
Maker = Callable[[random.Random], Lines]

LOWER = string.ascii_lowercase
TERMS = """net usb pci dma irq gpio spi i2c mtd nand phy mac vlan bridge route table queue buffer
    cache page lock timer clock power reset debug trace crypto hash block inode socket packet frame
    filter driver device bus port link state flags mask count index size offset""".split()
PLACEHOLDERS = [f"{term.upper()}_{kind}" for term in TERMS[:30] for kind in ("CFLAGS", "LIBS")]
ENGLISH = """the of and to a in is that it for was on are as with they at be this from have or by
    one had not but what all were when we there can an your which their said if will each about how
    up out then many some these would other into has more time could people water river morning
    harbour letter window journey mountain remember together different question""".split()
LANGUAGES = [
    ENGLISH,
    ENGLISH,
    "le la de et à un être été où déjà forêt cœur rivière fenêtre matin garçon très après".split(),
    "der die und nicht über für Straße größer Mädchen Brücke schön Fluss Morgen zurück".split(),
    "и в не на что город река утро письмо окно дорога гора вместе вопрос время люди".split(),
    "και το να από πόλη ποτάμι πρωί γράμμα παράθυρο ταξίδι βουνό μαζί χρόνος".split(),
    "今日は 川の 朝に 手紙を 窓から 山へ 旅行 一緒に 時間 我们 城市 问题 记得".split(),
]


def as_text(data: bytes) -> str:
    """Bytes that are not UTF-8 survive this, and as_bytes() gives them back."""
    return data.decode(errors="surrogateescape")


def as_bytes(text: str) -> bytes:
    return text.encode(errors="surrogateescape")


def address(rng: random.Random) -> str:
    if rng.random() < 0.5:
        return f"192.168.1.{rng.randrange(2, 255)}"
    return ".".join(str(rng.randrange(1, 255)) for _ in range(4))


def symbol(rng: random.Random) -> str:
    return "_".join(rng.choices(TERMS, k=rng.randint(2, 4)))


def sentence(rng: random.Random, words: list[str]) -> str:
    chosen = rng.choices(words, k=rng.randint(4, 12))
    chosen[len(chosen) // 2] += rng.choice(["", "", ",", ";"])
    return " ".join(chosen).capitalize() + rng.choice("....?!")


def host(number: int) -> str:
    """A name that shares no more with its neighbours than real ones do."""
    rng = random.Random(number)
    stem = "".join(rng.choices("bcdfghklmnprstvz")[0] + rng.choice("aeiou") for _ in range(4))
    return f"{stem}{number % 100}.{rng.choice(['example', 'test', 'invalid'])}"


def log_message(rng: random.Random) -> str:
    ip, mac, port = address(rng), rng.randbytes(6).hex(":"), rng.randrange(1024, 65536)
    link = rng.choice(["eth0", "eth0", "eth1", "br-lan", "wlan0"])
    dhcp = rng.choice(["DISCOVER", "OFFER", "REQUEST", "ACK"])
    trouble = rng.choice(["read error", "lookup failed", "access denied", "timeout"])
    weights = {
        f"kern.warn kernel: [{rng.uniform(0, 9e5):.6f}] DROP IN={link} OUT= MAC={mac} SRC={ip} "
        f"DST={address(rng)} LEN={rng.randrange(40, 1500)} TTL={rng.randrange(30, 128)} "
        f"PROTO=TCP SPT={port} DPT={rng.choice([22, 23, 80, 443])}": 25,
        f"daemon.info dnsmasq-dhcp[1873]: DHCP{dhcp}(br-lan) {ip} {mac}": 25,
        f"daemon.info dnsmasq[1873]: query[A] {rng.choice(TERMS)}.example from {ip}": 18,
        f"daemon.info hostapd: wlan0: STA {mac} IEEE 802.11: associated (aid {port % 32})": 12,
        f"authpriv.info dropbear[{port // 2}]: Child connection from {ip}:{port}": 6,
        f"daemon.notice netifd: Network device '{link}' link is {rng.choice(['up', 'down'])}": 8,
        f"daemon.err {rng.choice(TERMS)}d[{port // 2}]: {symbol(rng)}: {trouble}": 6,
    }
    return rng.choices(list(weights), list(weights.values()))[0]


def log(rng: random.Random) -> Lines:
    for second in itertools.count():
        clock = f"{second // 3600 % 24:02}:{second // 60 % 60:02}:{second % 60:02}"
        yield f"Mon Mar {3 + second // 86400:2} {clock} 2025 {log_message(rng)}\n"


def config(rng: random.Random) -> Lines:
    while True:
        yield from ("\n", "#\n", f"# {' '.join(rng.choices(TERMS, k=3)).capitalize()}\n", "#\n")
        for _ in range(rng.randint(3, 30)):
            name = "CONFIG_" + symbol(rng).upper()
            value = rng.choice([*"yyyymmm", rng.randrange(4096), f'"{rng.choice(TERMS)}"'])
            line = f"# {name} is not set\n" if rng.random() < 0.35 else f"{name}={value}\n"
            yield line * (2 if rng.random() < 0.03 else 1)


def declaration(rng: random.Random) -> str:
    types = ["int", "unsigned long", "size_t", "const char *", "void *", "uint32_t"]
    fields = [f"{rng.choice(types)} {rng.choice(TERMS)}" for _ in range(rng.randint(2, 6))]
    kind = rng.randrange(4)
    if kind == 0:
        return f"/*\n * {sentence(rng, ENGLISH)}\n * {sentence(rng, TERMS)} \n */\n"
    if kind == 1:
        return f"#define {symbol(rng).upper()}\t0x{rng.randrange(1 << 16):04x}\n"
    if kind == 2:
        members = "".join(f"\t{field};\t/* {symbol(rng)} */\n" for field in fields)
        return f"struct {symbol(rng)} {{\n{members}}};\n\n"
    return f"extern int {symbol(rng)}({fields[0]},\n\t\t    {', '.join(fields[1:3])});\n\n"


def headers(rng: random.Random) -> Lines:
    while True:
        yield declaration(rng)


def prose(rng: random.Random) -> Lines:
    while True:
        words = rng.choice(LANGUAGES)
        for _ in range(rng.randint(2, 8)):
            yield f"{sentence(rng, words)} {sentence(rng, words)}\n"
        yield "\n"


def paths(rng: random.Random) -> Lines:
    roots = ["/usr/lib", "/usr/share", "/etc", "/lib/modules/6.1.0/kernel", "/usr/include"]
    while True:
        folders = "/".join(rng.choices(TERMS, k=rng.randint(1, 4)))
        yield f"{rng.choice(roots)}/{folders}/{symbol(rng)}.{rng.choice(['ko', 'h', 'so.1'])}\n"


def table(rng: random.Random) -> Lines:
    for row in itertools.count():
        cells = [row, rng.choice(TERMS), address(rng), rng.randrange(10**9), symbol(rng), "up"]
        yield ",".join(map(str, cells)) + "\n"


def domain(rng: random.Random) -> str:
    stem = "".join(rng.choice("bcdfghklmnprstvz") + rng.choice("aeiou") for _ in range(5))
    prefix = rng.choice(["", "", "", "www.", "ads.", "cdn-3.", f"{rng.choice(TERMS)}."])
    return f"{prefix}{stem[:rng.randint(4, 10)]}.{rng.choice(['example', 'test', 'invalid'])}"


def block_list(rng: random.Random) -> Lines:
    """One domain a line, and now and then something that is not one."""
    while True:
        yield rng.choices([domain(rng), address(rng), f"*.{domain(rng)}"], [98, 1, 1])[0] + "\n"


def hosts(rng: random.Random) -> Lines:
    while True:
        yield from ("\n", f"# {sentence(rng, ENGLISH)}\n")
        start = rng.choice(["0.0.0.0 ", "0.0.0.0 ", "0.0.0.0 ", "127.0.0.1\t"])
        for _ in range(rng.randint(5, 100)):
            remark = f" # {rng.choice(TERMS)}" if rng.random() < 0.03 else ""
            yield f"{start}{domain(rng)}{remark}\n"


def template(rng: random.Random) -> Lines:
    """A Makefile.in: one line in six has a name to fill in."""
    while True:
        name, target = rng.choice(PLACEHOLDERS), symbol(rng)
        yield f"{name} = @{name}@\n"
        yield f"{target}.o: {target}.c {rng.choice(TERMS)}.h\n"
        yield f"\t@echo compiling {target}\n"
        yield from ("\t$(CC) $(CFLAGS) -c -o $@ $<\n", "\n", f"# {sentence(rng, ENGLISH)}\n")


def uci(rng: random.Random) -> Lines:
    """OpenWrt's configuration files."""
    while True:
        yield f"\nconfig {rng.choice(['interface', 'rule', 'host', 'zone'])} '{symbol(rng)}'\n"
        options = {"ipaddr": address(rng), "proto": "static", "enabled": rng.randrange(2)}
        options |= {"mac": rng.randbytes(6).hex(":"), "name": symbol(rng), "mtu": 1500}
        for name in rng.sample(list(options), rng.randint(2, 6)):
            yield f"\toption {name} '{options[name]}'\n"


def ini(rng: random.Random) -> Lines:
    while True:
        yield from ("\n", f"[{rng.choice(TERMS)}]\n", f"; {sentence(rng, ENGLISH)}\n")
        for _ in range(rng.randint(2, 12)):
            value = rng.choice(["yes", "no", rng.randrange(4096), f'"{symbol(rng)}"'])
            yield f"{rng.choice(['', '', '', '#'])}{rng.choice(TERMS)} = {value}\n"


def filters(rng: random.Random) -> Lines:
    """An ad blocker's rules, with Windows line ends."""
    while True:
        name, term = domain(rng), rng.choice(TERMS)
        rules = [f"||{name}^", f"||{name}^$third-party", f"{name}##.{term}", f"! {term.upper()}"]
        yield rng.choices(rules, [14, 2, 3, 1])[0] + "\r\n"


def page(rng: random.Random) -> Lines:
    while True:
        link = f'<a href="http://{domain(rng)}/{symbol(rng)}">{rng.choice(TERMS)}</a>'
        yield from (f"<h2>{rng.choice(TERMS)}</h2>\n", f"<p>{sentence(rng, ENGLISH)}\n")
        yield f"  {link} {sentence(rng, ENGLISH)}</p>\n"


def records(rng: random.Random) -> Lines:
    while True:
        yield f'{{"name": "{symbol(rng)}", "ip": "{address(rng)}", "rx": {rng.getrandbits(24)}}}\n'


def console(rng: random.Random) -> Lines:
    """A build's output, in colour."""
    for number, path in enumerate(paths(rng)):
        yield f"\33[1;3{number % 7}m  CC\33[0m  {path}" if number % 3 == 0 else f"  LD  {path}"


def messages(rng: random.Random) -> Lines:
    while True:
        yield f'{rng.choice(TERMS)} = "{sentence(rng, ENGLISH)}";\n'


def russian(rng: random.Random) -> Lines:
    words = LANGUAGES[4] * 8 + "привет пока ошибка природа принять".split()
    while True:
        yield f"{sentence(rng, words)} {sentence(rng, words)}\n"


def chinese(rng: random.Random) -> Lines:
    """A few characters are common, and thousands are rare."""
    while True:
        clause = "".join(chr(0x4E00 + int(5000 * rng.random() ** 3)) for _ in range(12))
        yield f"{clause}{rng.choice('，，。')}\n"


def legacy(rng: random.Random) -> Lines:
    """Russian in an 8-bit encoding, which is not valid as UTF-8."""
    return (as_text(line.encode("cp1251")) for line in russian(rng))


def noise(rng: random.Random) -> Lines:
    """Any byte but NUL, which no argument can hold."""
    while True:
        yield as_text(rng.randbytes(100).translate(None, b"\0\n")) + "\n"


def rows(rng: random.Random, fields: int) -> Lines:
    """No field comes twice in a row."""
    while True:
        yield ",".join(map(str, rng.sample(range(10_000), fields))) + "\n"


def drawn(rng: random.Random, alphabet: str, length: int) -> Lines:
    while True:
        yield "".join(rng.choices(alphabet, k=length)) + "\n"


def lookups(rng: random.Random, name: Callable[[int], str], count: int, listed: int) -> Lines:
    """Names to look up in a block list, which holds one in five."""
    for _ in range(count):
        yield f"{rng.choice(['', 'www.', 'cdn.'])}{name(rng.randrange(5 * listed))}\n"


def numbered_host(number: int) -> str:
    return f"host{number}.example"


def host_commands(_: random.Random, listed: int) -> Lines:
    for number in range(listed):
        yield rf"/(^|\.)host{number}\.example$/d" + "\n"


def host_regex(_: random.Random, listed: int) -> Lines:
    names = "|".join(host(number).replace(".", r"\.") for number in range(listed))
    yield rf"/(^|\.)({names})$/d" + "\n"


def similar_commands(_: random.Random, template: str) -> Lines:
    """More than get a DFA, or a sieve beside a literal, for the asking."""
    for number in range(1500):
        one, other = (host(n).partition(".")[0] for n in (number, number + 1500))
        yield template.format(one, other) + "\n"


def line_numbers(rng: random.Random, last: int) -> Lines:
    for number in rng.sample(range(1, last), 2000):
        yield f"{number}d\n"


def labels(_: random.Random, count: int) -> Lines:
    for number in range(count):
        yield f"b label{number}\ns/^/skipped/\n:label{number}\n"


def first_bytes(size: int, maker: Maker) -> Maker:
    def shortened(rng: random.Random) -> Lines:
        total = 0
        for line in maker(rng):
            yield line
            total += len(as_bytes(line))
            if total >= size:
                return

    return shortened


def one_line(maker: Maker) -> Maker:
    return lambda rng: iter(["".join(maker(rng)).replace("\n", " ") + "\n"])


def fixed(text: str) -> Maker:
    return lambda _: iter([text])


def makers(size: int) -> dict[str, Maker]:
    """Each input by name. Those that GNU sed is slow on are a fraction of the size."""
    texts = [log, config, headers, prose, paths, table, block_list, hosts, template]
    texts += [uci, ini, filters, page, records, console]
    listed, numbered = size // 2000, max(size // 400, 4000)
    return {
        **{maker.__name__.replace("_", "-"): first_bytes(size, maker) for maker in texts},
        "log-tenth": first_bytes(size // 10, log),
        "template-tenth": first_bytes(size // 10, template),
        "line": one_line(first_bytes(size * 9 // 8, log)),
        "line-tenth": one_line(first_bytes(size * 9 // 80, log)),
        "log-passage": one_line(first_bytes(size // 100, log)),
        "russian": first_bytes(size // 4, russian),
        "legacy": first_bytes(size // 4, legacy),
        "noise": first_bytes(size // 4, noise),
        "chinese": first_bytes(size // 4, chinese),
        "chinese-line": one_line(first_bytes(size // 20, chinese)),
        "rows": first_bytes(size // 20, partial(rows, fields=60)),
        "short-rows": first_bytes(size // 2000, partial(rows, fields=30)),
        "letters": first_bytes(size // 20, partial(drawn, alphabet=LOWER, length=size // 80)),
        "coin-tosses": first_bytes(size // 40, partial(drawn, alphabet="ab", length=1000)),
        "short-tosses": first_bytes(size // 20, partial(drawn, alphabet="ab", length=30)),
        "blanks": fixed(" " * (size // 8) + "x y\n"),
        "padded": first_bytes(size // 40, partial(drawn, alphabet=" " * 999 + "x", length=50_000)),
        "run": fixed("a" * (size // 8) + "\n"),
        "run-lines": first_bytes(size // 100, partial(drawn, alphabet="a", length=1000)),
        "short-runs": first_bytes(size // 20, partial(drawn, alphabet="a", length=30)),
        "numbers": fixed(" ".join(map(str, range(size // 4000))) + "\n"),
        "long-string": fixed(f'x="{"a" * (size // 40)}";\n'),
        "element": fixed("<h1>\n" + "a line\n" * (size // 4000) + "</h1>\n"),
        "messages": first_bytes(size // 100, messages),
        "page-few": first_bytes(size // 20, page),
        "nothing": fixed(""),
        "word": fixed("abc\n"),
        "sums": fixed("4k 2vp\n[d1-d1<!*]s! 20l!xp\n" if size >= TIMED_SIZE else "1234 567*p\n"),
        "numbered-domains": partial(lookups, name=numbered_host, count=200, listed=listed),
        "domains": partial(lookups, name=host, count=1000, listed=listed),
        "few-domains": partial(lookups, name=host, count=size // 4000, listed=1500),
        "many-anchored.sed": partial(similar_commands, template=r"/^(.*\.)?{}\.test$/d"),
        "many-choices.sed": partial(similar_commands, template="s/({}|{})s?/X/g"),
        "many-loops.sed": partial(similar_commands, template=r"s/(\w|-)+\.{}?[0-9]+\b/X/"),
        "host-commands.sed": partial(host_commands, listed=listed),
        "many-hosts.sed": partial(host_commands, listed=10_000),
        "host-regex.sed": partial(host_regex, listed=listed),
        "short-lines": lambda rng: itertools.islice(block_list(rng), numbered),
        "line-numbers.sed": partial(line_numbers, last=numbered),
        "labels.sed": partial(labels, count=50_000),
        "labels-tenth.sed": partial(labels, count=5_000),
    }


class Inputs:
    """A folder of inputs, each made when it is first wanted."""

    def __init__(self, folder: Path, by_name: dict[str, Maker]) -> None:
        self.folder, self.makers = folder.absolute(), by_name
        self.lock = threading.Lock()
        folder.mkdir(parents=True, exist_ok=True)

    def provide(self, name: str) -> Path:
        path = self.folder / name
        with self.lock:
            if not path.exists() or path.stat().st_mtime < Path(__file__).stat().st_mtime:
                unfinished = self.folder / f"unfinished-{os.getpid()}"
                unfinished.write_bytes(as_bytes("".join(self.makers[name](random.Random(1)))))
                unfinished.replace(path)
        return path


def timed(folder: Path) -> Inputs:
    return Inputs(folder, makers(TIMED_SIZE))


def counted(folder: Path) -> Inputs:
    return Inputs(folder / "small", makers(COUNTED_SIZE))
