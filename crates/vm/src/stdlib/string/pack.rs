//! `string.pack`, `unpack` and `packsize`. Sizes and the default byte order are the same
//! everywhere.

use super::*;

const MAX_INTEGER: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Signed,
    Unsigned,
    Float,
    /// `c`: exactly that many bytes.
    Fixed,
    /// `s`: a length of that size, and the bytes.
    Counted,
    /// `z`
    Terminated,
    /// Takes no value.
    Padding,
}

struct Item {
    kind: Kind,
    size: usize,
    /// The bytes before it that align it.
    gap: usize,
}

struct Format<'a> {
    cx: &'a Context<'a>,
    rest: &'a [u8],
    is_big_endian: bool,
    max_alignment: usize,
}

impl<'a> Format<'a> {
    fn new(cx: &'a Context) -> Flow<Self> {
        let source = cx.bytes(0)?;
        cx.spend(source.len())?;
        let rest = &source[..memchr::memchr(0, source).unwrap_or(source.len())];
        Ok(Format { cx, rest, is_big_endian: false, max_alignment: 1 })
    }

    fn number(&mut self) -> Flow<Option<usize>> {
        let mut number = None;
        while let [digit @ b'0'..=b'9', rest @ ..] = self.rest {
            let value = number.unwrap_or(0u64) * 10 + u64::from(digit - b'0');
            if value > MAX_STRING as u64 {
                return Err(self.cx.error("size specifier is too large"));
            }
            (number, self.rest) = (Some(value), rest);
        }
        Ok(number.map(|number| number as usize))
    }

    fn integer_size(&mut self, default: usize) -> Flow<usize> {
        match self.number()?.unwrap_or(default) {
            size @ 1..=MAX_INTEGER => Ok(size),
            size => Err(self.cx.error(format!("integral size ({size}) out of limits [1,16]"))),
        }
    }

    /// Reads the option that starts with `letter`. A setting is padding of no size.
    fn option(&mut self, letter: u8) -> Flow<(Kind, usize)> {
        let integer = if letter.is_ascii_lowercase() { Kind::Signed } else { Kind::Unsigned };
        match letter {
            b'b' | b'B' => return Ok((integer, 1)),
            b'h' | b'H' => return Ok((integer, 2)),
            b'j' | b'J' | b'T' => return Ok((integer, 4)),
            b'l' | b'L' => return Ok((integer, 8)),
            b'i' | b'I' => return Ok((integer, self.integer_size(4)?)),
            b'f' => return Ok((Kind::Float, 4)),
            b'd' | b'n' => return Ok((Kind::Float, 8)),
            b's' => return Ok((Kind::Counted, self.integer_size(4)?)),
            b'z' => return Ok((Kind::Terminated, 0)),
            b'x' => return Ok((Kind::Padding, 1)),
            b'c' => {
                let missing = || self.cx.error("missing size for format option 'c'");
                return Ok((Kind::Fixed, self.number()?.ok_or_else(missing)?));
            }
            b'<' | b'=' | b'>' => self.is_big_endian = letter == b'>',
            b'!' => self.max_alignment = self.integer_size(8)?,
            b' ' | b'X' => {}
            _ => {
                return Err(self
                    .cx
                    .error([b"invalid format option '", &[letter][..], b"'"].concat()));
            }
        }
        Ok((Kind::Padding, 0))
    }

    /// The next item, for data that has reached `offset`.
    fn next(&mut self, offset: usize) -> Flow<Option<Item>> {
        let Some(&letter) = self.rest.split_off_first() else { return Ok(None) };
        let (kind, size) = self.option(letter)?;
        let mut alignment = if kind == Kind::Fixed { 1 } else { size };
        if letter == b'X' {
            let model =
                self.rest.split_off_first().map(|&letter| self.option(letter)).transpose()?;
            let model = model.filter(|&(kind, size)| kind != Kind::Fixed && size > 0);
            let invalid = || self.cx.bad_argument(0, "invalid next option for option 'X'");
            alignment = model.ok_or_else(invalid)?.1;
        }
        let alignment = alignment.clamp(1, self.max_alignment);
        self.cx.require(
            alignment.is_power_of_two(),
            0,
            "format asks for alignment not power of 2",
        )?;
        Ok(Some(Item { kind, size, gap: offset.next_multiple_of(alignment) - offset }))
    }

    fn write(&self, value: i128, size: usize, text: &mut Vec<u8>) {
        let bytes = &mut value.to_le_bytes()[..size];
        if self.is_big_endian {
            bytes.reverse();
        }
        text.extend_from_slice(bytes);
    }

    /// An integer, which must fit in 64 bits.
    fn read(&self, bytes: &[u8], is_signed: bool) -> Flow<i128> {
        let add = |value: u128, &byte: &u8| value << 8 | u128::from(byte);
        let bits =
            if self.is_big_endian { bytes.iter().fold(0, add) } else { bytes.iter().rfold(0, add) };
        let unused = 128 - 8 * bytes.len();
        let value = match is_signed {
            true => i64::try_from((bits << unused) as i128 >> unused).ok().map(i128::from),
            false => u64::try_from(bits).ok().map(i128::from),
        };
        let size = bytes.len();
        value.ok_or_else(|| {
            self.cx.error(format!("{size}-byte integer does not fit into Lua Integer"))
        })
    }
}

pub(super) fn pack(cx: &mut Context) -> Outcome {
    let (mut format, mut text, mut index) = (Format::new(cx)?, cx.text(), 0);
    while let Some(Item { kind, size, gap }) = format.next(text.len())? {
        cx.check_text(text.len() + gap + size)?;
        text.resize(text.len() + gap, 0);
        let end = text.len() + size;
        index += usize::from(kind != Kind::Padding);
        if kind != Kind::Padding && index >= cx.count() {
            let is_number = matches!(kind, Kind::Signed | Kind::Unsigned | Kind::Float);
            let expected = if is_number { "number" } else { "string" };
            return Err(cx.bad_argument(index, format_args!("{expected} expected, got nil")));
        }
        let fits = |value: i64, bits: usize| size >= 8 || value >> bits == 0;
        match kind {
            Kind::Signed => {
                let value = cx.check::<f64>(index)? as i64;
                cx.require(fits(value ^ value >> 63, size * 8 - 1), index, "integer overflow")?;
                format.write(value.into(), size, &mut text);
            }
            Kind::Unsigned => {
                let number: f64 = cx.check(index)?;
                let value = if number < 0.0 { number as i64 as u64 } else { number as u64 };
                cx.require(fits(value as i64, size * 8), index, "unsigned overflow")?;
                format.write(value.into(), size, &mut text);
            }
            Kind::Float => {
                let number: f64 = cx.check(index)?;
                let bits =
                    if size == 4 { (number as f32).to_bits().into() } else { number.to_bits() };
                format.write(bits.into(), size, &mut text);
            }
            Kind::Fixed => {
                let string = cx.bytes(index)?;
                cx.require(string.len() <= size, index, "string longer than given size")?;
                text.extend_from_slice(string);
                text.resize(end, 0);
            }
            Kind::Counted => {
                let string = cx.bytes(index)?;
                let problem = "string length does not fit in given size";
                cx.require(fits(string.len() as i64, size * 8), index, problem)?;
                format.write(string.len() as i128, size, &mut text);
                text.extend_from_slice(string);
            }
            Kind::Terminated => {
                let string = cx.bytes(index)?;
                cx.require(!string.contains(&0), index, "string contains zeros")?;
                text.extend_from_slice(string);
                text.push(0);
            }
            Kind::Padding => text.resize(end, 0),
        }
    }
    cx.ret_text(text)
}

pub(super) fn size(cx: &mut Context) -> Outcome {
    let (mut format, mut total) = (Format::new(cx)?, 0);
    while let Some(Item { kind, size, gap }) = format.next(total)? {
        cx.require(!matches!(kind, Kind::Counted | Kind::Terminated), 0, "variable-length format")?;
        total += gap + size;
        cx.require(total <= MAX_STRING, 0, "format result too large")?;
    }
    cx.ret(total)
}

pub(super) fn unpack(cx: &mut Context) -> Outcome {
    let (mut format, data) = (Format::new(cx)?, cx.bytes(1)?);
    let mut at = from_end(cx.int_or(2, 1)?, data.len()).max(1) - 1;
    cx.require(at <= data.len(), 2, "initial position out of string")?;
    let take = |at: &mut usize, size: usize| {
        let bytes = data.get(*at..).and_then(|rest| rest.get(..size));
        *at = at.saturating_add(size);
        bytes.ok_or_else(|| cx.bad_argument(1, "data string too short"))
    };
    let height = cx.height();
    while let Some(Item { kind, size, gap }) = format.next(at)? {
        at += gap;
        let bytes = take(&mut at, size)?;
        if !cx.can_push(2) {
            return Err(cx.error("stack overflow (too many results)"));
        }
        match kind {
            Kind::Signed | Kind::Unsigned => {
                cx.push(format.read(bytes, kind == Kind::Signed)? as f64)
            }
            Kind::Float if size == 4 => {
                cx.push(f64::from(f32::from_bits(format.read(bytes, false)? as u32)));
            }
            Kind::Float => cx.push(f64::from_bits(format.read(bytes, false)? as u64)),
            Kind::Fixed => cx.push(cx.heap.string(bytes)),
            Kind::Counted => {
                let length = format.read(bytes, false)?.try_into().unwrap_or(usize::MAX);
                cx.push(cx.heap.string(take(&mut at, length)?));
            }
            Kind::Terminated => {
                let unfinished = || cx.bad_argument(1, "unfinished string for format 'z'");
                let length = memchr::memchr(0, &data[at..]).ok_or_else(unfinished)?;
                cx.push(cx.heap.string(&take(&mut at, length + 1)?[..length]));
            }
            Kind::Padding => {}
        }
    }
    cx.push(at + 1);
    Ok(Returned(cx.height() - height))
}
