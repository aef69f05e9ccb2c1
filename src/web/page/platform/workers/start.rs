//! Starting a worker.

use web_sys::{Worker, WorkerOptions};

use crate::web::page::platform::dom::root_attribute;

/// `program` names one of the crate's binaries. The page and its workers come from one folder, which is
/// named after the build, so they always match.
pub fn start_worker(program: &str) -> Option<Worker> {
    let folder = root_attribute("data-assets")?;
    let options = WorkerOptions::new();
    options.set_name(program);
    Worker::new_with_options(&format!("{folder}start-worker.js"), &options).ok()
}
