//! The records that an xls file is made of, and the numbers and texts in them.

use std::collections::VecDeque;

use crate::error::Error;
use crate::format::file::workbook::archive::damaged;

const START_OF_PART: u16 = 0x0809;
const END_OF_PART: u16 = 0x000A;
/// A long record goes on in records of this kind.
const CONTINUE: u16 = 0x003C;

// The flags before a text.
const IS_WIDE: u8 = 0x01;
const HAS_PHONETICS: u8 = 0x04;
const HAS_STYLED_RUNS: u8 = 0x08;
const BYTES_PER_RUN: usize = 4;

/// It is read from the front.
pub struct Record<'a> {
    pub kind: u16,
    rest: &'a [u8],
    continuations: VecDeque<&'a [u8]>,
}

/// Visits the records of the part that the stream begins with, but not those of a chart inside it.
pub fn for_each<'a>(
    mut stream: &'a [u8],
    mut visit: impl FnMut(Record<'a>) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut depth = 0;
    loop {
        let (kind, rest) = take_record(&mut stream).ok_or_else(cut_short)?;
        let mut continuations = VecDeque::new();
        while stream.starts_with(&CONTINUE.to_le_bytes()) {
            continuations.push_back(take_record(&mut stream).ok_or_else(cut_short)?.1);
        }
        match kind {
            START_OF_PART => depth += 1,
            _ if depth == 0 => return Err(damaged("a sheet is not where it should be")),
            END_OF_PART if depth == 1 => return Ok(()),
            END_OF_PART => depth -= 1,
            _ if depth == 1 => visit(Record { kind, rest, continuations })?,
            _ => {}
        }
    }
}

/// Its kind and its data.
fn take_record<'a>(stream: &mut &'a [u8]) -> Option<(u16, &'a [u8])> {
    let (&[kind_low, kind_high, size_low, size_high], rest) = stream.split_first_chunk()?;
    let (data, rest) = rest.split_at_checked(u16::from_le_bytes([size_low, size_high]).into())?;
    *stream = rest;
    Some((u16::from_le_bytes([kind_low, kind_high]), data))
}

fn cut_short() -> Error {
    damaged("a record is cut short")
}

impl Record<'_> {
    /// Not counting its continuations.
    pub fn bytes_left(&self) -> usize {
        self.rest.len()
    }

    pub fn is_at_end(&self) -> bool {
        self.rest.is_empty() && self.continuations.is_empty()
    }

    pub fn byte(&mut self) -> Result<u8, Error> {
        loop {
            match self.rest.split_off_first() {
                Some(&byte) => return Ok(byte),
                None => self.rest = self.continuations.pop_front().ok_or_else(cut_short)?,
            }
        }
    }

    pub fn bytes<const N: usize>(&mut self) -> Result<[u8; N], Error> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            *byte = self.byte()?;
        }
        Ok(bytes)
    }

    pub fn skip(&mut self, count: usize) -> Result<(), Error> {
        (0..count).try_for_each(|_| self.byte().map(drop))
    }

    pub fn word(&mut self) -> Result<u16, Error> {
        self.bytes().map(u16::from_le_bytes)
    }

    pub fn index(&mut self) -> Result<usize, Error> {
        self.word().map(usize::from)
    }

    pub fn long_index(&mut self) -> Result<usize, Error> {
        Ok(u32::from_le_bytes(self.bytes()?) as usize)
    }

    pub fn text(&mut self) -> Result<String, Error> {
        let length = self.index()?;
        self.text_of_length(length)
    }

    pub fn text_of_length(&mut self, length: usize) -> Result<String, Error> {
        let mut flags = self.byte()?;
        let runs = if flags & HAS_STYLED_RUNS != 0 { self.index()? } else { 0 };
        let phonetics = if flags & HAS_PHONETICS != 0 { self.long_index()? } else { 0 };
        let mut units = Vec::new();
        for _ in 0..length {
            // A continuation says anew how wide its characters are.
            if self.rest.is_empty() {
                flags = self.byte()?;
            }
            units.push(if flags & IS_WIDE != 0 { self.word()? } else { self.byte()?.into() });
        }
        self.skip(BYTES_PER_RUN * runs)?;
        self.skip(phonetics)?;
        Ok(String::from_utf16_lossy(&units))
    }
}
