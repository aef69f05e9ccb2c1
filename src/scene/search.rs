//! Finding jobs by what the user types.

use crate::model::Instance;

/// The jobs that a text may mean, best first: the one with that number, those with that name, and those whose
/// names hold it. Letter case does not matter.
pub fn matching_jobs(instance: &Instance, text: &str) -> Vec<usize> {
    let wanted = text.trim().to_lowercase();
    let number: Option<usize> = wanted.strip_prefix("job").unwrap_or(&wanted).trim().parse().ok();

    let mut numbered = Vec::new();
    let mut named = Vec::new();
    let mut partly_named = Vec::new();
    for (index, job) in instance.jobs().iter().enumerate() {
        let name = job.name().map(str::to_lowercase);
        match name {
            _ if number == Some(index + 1) => numbered.push(index),
            Some(name) if name == wanted => named.push(index),
            Some(name) if name.contains(&wanted) => partly_named.push(index),
            _ => {}
        }
    }
    [numbered, named, partly_named].concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_comes_before_a_name_and_a_whole_name_before_a_part() {
        let shop = Instance::from_link("#m=1&L=1,1,1,1&n=Gear%203,Gear,,Öl").unwrap().value;
        assert_eq!(matching_jobs(&shop, "3"), [2, 0]);
        assert_eq!(matching_jobs(&shop, " Job 4"), [3]);
        assert_eq!(matching_jobs(&shop, "gear"), [1, 0]);
        assert_eq!(matching_jobs(&shop, "öL"), [3]);
        assert!(matching_jobs(&shop, "5").is_empty());
    }
}
