//! Files that describe instances: models in JSON, XML or Roblox's binary format, and meta files.

use std::panic::catch_unwind;
use std::path::Path;

use hir::{Name, name};
use rbx_dom_weak::WeakDom;
use rbx_dom_weak::types::Ref;
use serde::Deserialize;

use super::build::MAX_DEPTH;
use crate::instance_tree::Node;
use crate::{Db, File, Problem, parse_json, source};

#[derive(Clone, Default, PartialEq, Deserialize)]
#[serde(default, rename_all = "camelCase", expecting = "an object")]
pub(super) struct Meta {
    pub class_name: Option<String>,
    pub ignore_unknown_instances: Option<bool>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an instance with a `className`")]
struct JsonModel {
    #[serde(alias = "Name")]
    name: Option<String>,
    #[serde(alias = "ClassName")]
    class_name: String,
    #[serde(default, alias = "Children")]
    children: Vec<JsonModel>,
}

#[salsa::tracked]
pub(super) fn meta(db: &dyn Db, file: File) -> Result<Meta, Problem> {
    let meta: Option<Meta> = parse_json(file.path(db), &source(db, file).clone()?)?;
    Ok(meta.unwrap_or_default())
}

/// An empty file makes no instance.
#[salsa::tracked]
pub(super) fn json_model(db: &dyn Db, file: File) -> Result<Option<Node>, Problem> {
    fn convert(model: JsonModel) -> Node {
        let name = Name::new(model.name.as_ref().unwrap_or(&model.class_name));
        let children = model.children.into_iter().map(convert).collect();
        Node { children, ..Node::new(name, Name::new(&model.class_name)) }
    }
    let model: Option<JsonModel> = parse_json(file.path(db), &source(db, file).clone()?)?;
    Ok(model.map(convert))
}

#[salsa::tracked]
pub(super) fn binary_model(db: &dyn Db, file: File) -> Result<Option<Node>, Problem> {
    file.generation(db);
    decode(file.path(db), |bytes| rbx_binary::from_reader(bytes).map_err(|it| it.to_string()))
}

#[salsa::tracked]
pub(super) fn xml_model(db: &dyn Db, file: File) -> Result<Option<Node>, Problem> {
    file.generation(db);
    decode(file.path(db), |bytes| rbx_xml::from_reader_default(bytes).map_err(|it| it.to_string()))
}

fn decode(
    path: &Path,
    read: fn(&[u8]) -> Result<WeakDom, String>,
) -> Result<Option<Node>, Problem> {
    let bytes = std::fs::read(path).map_err(|error| Problem::io(path, &error))?;
    if bytes.starts_with(b"version https://git-lfs") {
        return Err(Problem::new(path, "Git LFS has not fetched this model"));
    }
    // The decoders trust their input in places.
    let dom = catch_unwind(|| read(&bytes)).unwrap_or_else(|_| Err("it is damaged".to_owned()));
    let dom =
        dom.map_err(|cause| Problem::new(path, format!("cannot read this model: {cause}")))?;
    match dom.root().children() {
        [] => Ok(None),
        &[root] => Ok(Some(convert(&dom, root, MAX_DEPTH))),
        several => Err(Problem::new(
            path,
            format!(
                "Rojo takes a model with one instance at the top, and this has {}",
                several.len()
            ),
        )),
    }
}

fn convert(dom: &WeakDom, id: Ref, depth: usize) -> Node {
    let Some(instance) = dom.get_by_ref(id) else { return unreadable() };
    let node = Node::new(Name::new(&instance.name), Name::new(&instance.class));
    let Some(depth) = depth.checked_sub(1) else { return Node { is_open: true, ..node } };
    Node {
        children: instance.children().iter().map(|&it| convert(dom, it, depth)).collect(),
        ..node
    }
}

/// Stands for an instance of which nothing is known, so that one fault is not reported many times.
pub(super) fn unreadable() -> Node {
    Node { is_open: true, ..Node::new(name!("Instance"), name!("Instance")) }
}
