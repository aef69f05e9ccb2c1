//! A file or pasted cells, and what came of reading them.

use std::sync::Arc;

use crate::format::file::{Preview, ReadOptions};
use crate::web::page::platform::workers::reader::{self, Reader};
use crate::web::protocol::{Reading, Reply, Task};

#[derive(Clone)]
pub struct ImportedFile {
    /// What messages call it.
    pub name: String,
    pub bytes: Arc<[u8]>,
}

/// One reading of a file.
#[derive(Clone)]
pub struct Import {
    pub file: ImportedFile,
    pub options: ReadOptions,
    pub reading: Reading,
    pub preview: Preview,
}

impl ImportedFile {
    /// A worker reads it.
    pub fn read(self, options: ReadOptions, listener: impl Fn(Import) + 'static) -> Reader {
        let task = Task::Open { bytes: self.bytes.to_vec(), options: options.clone() };
        reader::read(task, move |reply| {
            let (reading, preview) = match reply {
                Reply::Read { reading, preview } => (reading, preview),
                Reply::Failed(reason) => (Reading::Refused(reason), Preview::default()),
                _ => return,
            };
            listener(Import { file: self.clone(), options: options.clone(), reading, preview });
        })
    }
}
