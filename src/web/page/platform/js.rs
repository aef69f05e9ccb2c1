//! Calls to methods that not every browser or origin has.

use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;

/// Waits for the method's promise. A method that is missing is an error, not an exception.
pub async fn call(target: &JsValue, method: &str, arguments: &[JsValue]) -> Result<(), JsValue> {
    let method: Function = Reflect::get(target, &method.into())?.dyn_into()?;
    let result = method.apply(target, &arguments.iter().collect())?;
    JsFuture::from(Promise::resolve(&result)).await?;
    Ok(())
}
