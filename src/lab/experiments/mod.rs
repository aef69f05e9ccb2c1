//! The experiments, one to a file.

mod registry;

// Each line registers a file that has an `ABOUT`, a `Measurement`, and a `Plan` of the name given here.
// The page's tabs are in this order.
registry::experiments! {
    Study in study,
    Worst in worst,
    Hunt in hunt,
    Accuracy in accuracy,
    Scaling in scaling,
}
