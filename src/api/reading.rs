//! Reading an instance from a file or a link.

use crate::error::Error;
use crate::format::file::{self, ReadOptions};
use crate::format::{Noted, link};
use crate::model::Instance;
use crate::scene::Scene;

impl Instance {
    /// Reads a file of any kind that the page opens: JSON, a table as text, a workbook or a flow shop benchmark.
    ///
    /// The first notice says what was read and what was left out, so show it. A file that leaves something
    /// open fails as [`Ambiguous`](crate::ErrorKind::Ambiguous), and the options then settle it.
    ///
    /// ```
    /// use loopshop::{ErrorKind, Instance, ReadOptions};
    ///
    /// let file = b"job,Litho,Etch,Due date\nA,4,2.5,10\nB,1,6,12\n";
    /// let read = Instance::read(file, &ReadOptions::default())?;
    /// assert_eq!(read.value.machine_name(1), Some("Etch"));
    /// assert_eq!(read.notices, ["read 2 jobs, 2 machines (Litho, Etch), times by job and machine; left out: Due date"]);
    ///
    /// let no_machines = b"loops,weight\n2,1\n";
    /// assert_eq!(Instance::read(no_machines, &ReadOptions::default()).unwrap_err().kind(), ErrorKind::Ambiguous);
    /// assert!(Instance::read(no_machines, &ReadOptions::default().with_machines(3)).is_ok());
    /// # Ok::<(), loopshop::Error>(())
    /// ```
    pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Noted<Self>, Error> {
        Ok(file::open(bytes, options).result?)
    }

    /// Reads the instance of a link to the workbench, given whole or from its `#` on.
    ///
    /// ```
    /// use loopshop::Instance;
    ///
    /// let shop = Instance::from_link("https://example.org/loopshop/#m=3&L=2,2,2,3,4&w=2,1,1,3,4&solver=wlrl")?.value;
    /// assert_eq!((shop.machines(), shop.jobs().len()), (3, 5));
    ///
    /// let error = Instance::from_link("#m=3&L=2,2&w=1,-1").unwrap_err();
    /// assert_eq!((error.place().field.as_deref(), error.place().job), (Some("w"), Some(1)));
    /// # Ok::<(), loopshop::Error>(())
    /// ```
    pub fn from_link(link: &str) -> Result<Noted<Self>, Error> {
        let link = link.trim();
        let fields = link::read(link.split_once('#').map_or(link, |(_, fragment)| fragment))?;
        let Noted { value: scene, notices } = Scene::read_whole(fields)?;
        Ok(Noted { value: scene.instance, notices })
    }
}
