//! A text without its line breaks, since mail programs break long links.

pub struct JoinedLines {
    pub text: String,
    /// Where each line begins in it.
    starts: Vec<usize>,
}

impl JoinedLines {
    /// The marks of a quoted mail go too.
    pub fn of(source: &str) -> Self {
        // In a mail's source, which writes = as =3D, a broken line ends in a bare one.
        let is_quoted_printable = source.contains("v=3D") || source.contains("c=3D");
        let mut text = String::with_capacity(source.len());
        let mut starts = Vec::new();
        for line in source.lines().flat_map(|line| line.split('\r')) {
            let line = line.trim_start_matches(['>', ' ', '\t']).trim_end();
            starts.push(text.len());
            text += line.strip_suffix('=').filter(|_| is_quoted_printable).unwrap_or(line);
        }
        Self { text, starts }
    }

    /// The line that holds a byte, from 1.
    pub fn line_at(&self, offset: usize) -> usize {
        self.starts.partition_point(|&start| start <= offset)
    }

    pub fn rest_of_line(&self, offset: usize) -> &str {
        let end = self.starts.get(self.line_at(offset)).copied().unwrap_or(self.text.len());
        &self.text[offset..end]
    }
}
