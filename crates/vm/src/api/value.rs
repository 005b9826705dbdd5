//! Values as the host holds them: copies of the simple ones, and handles to the rest.

use std::any::Any;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use super::Vm;
use crate::engine::{self, Root, Tag};

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Value {
    #[default]
    Nil,
    Bool(bool),
    Number(f64),
    Integer(i64),
    Vector([f32; 3]),
    String(Vec<u8>),
    Table(Table),
    Function(Function),
    Userdata(Userdata),
    /// A thread, buffer, record, class or object, which the host can only pass back.
    Other(Opaque),
}

/// Keeps an object alive. Two are equal when they hold the same one.
#[derive(Clone)]
pub struct Opaque(Rc<Root>);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Table(pub(super) Opaque);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Function(pub(super) Opaque);

#[derive(Clone, Debug)]
pub struct Userdata {
    pub(super) handle: Opaque,
    pub(super) data: Option<Rc<dyn Any>>,
}

impl Userdata {
    /// What was given to [`Vm::userdata`], if it is a `T`.
    pub fn get<T: Any>(&self) -> Option<&T> {
        self.data.as_ref()?.downcast_ref()
    }
}

impl PartialEq for Userdata {
    fn eq(&self, other: &Userdata) -> bool {
        self.handle == other.handle
    }
}

impl PartialEq for Opaque {
    fn eq(&self, other: &Opaque) -> bool {
        self.0.identity() == other.0.identity()
    }
}

impl Eq for Opaque {}

impl Hash for Opaque {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.identity().hash(state);
    }
}

impl fmt::Debug for Opaque {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (tag, address) = self.0.identity();
        write!(f, "{}: {address:#x}", tag.name())
    }
}

impl Value {
    /// The text of a string that is valid UTF-8.
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Value::String(bytes) => str::from_utf8(bytes).ok(),
            _ => None,
        }
    }

    pub fn is_truthy(&self) -> bool {
        !matches!(self, Value::Nil | Value::Bool(false))
    }
}

macro_rules! conversions {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for Value {
            fn from(value: $source) -> Value {
                Value::$variant(value.into())
            }
        }
    )*};
}

conversions!(
    bool => Bool, f64 => Number, &str => String, String => String, &[u8] => String,
    Table => Table, Function => Function, Userdata => Userdata
);

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Value {
        value.map_or(Value::Nil, Into::into)
    }
}

impl Vm {
    pub(super) fn handle(&self, value: engine::Value<'_>) -> Opaque {
        Opaque(self.engine.root(value))
    }

    pub(super) fn raw(&self, handle: &Opaque) -> engine::Value<'_> {
        self.engine.rooted(&handle.0).expect("this handle belongs to another VM")
    }

    pub(super) fn import(&self, value: &Value) -> engine::Value<'_> {
        match value {
            Value::Nil => engine::Value::NIL,
            &Value::Bool(value) => value.into(),
            &Value::Number(value) => value.into(),
            &Value::Integer(value) => value.into(),
            &Value::Vector(value) => value.into(),
            Value::String(bytes) => self.engine.heap.string(bytes).into(),
            Value::Table(Table(handle))
            | Value::Function(Function(handle))
            | Value::Userdata(Userdata { handle, .. })
            | Value::Other(handle) => self.raw(handle),
        }
    }

    pub(super) fn export(&self, value: engine::Value<'_>) -> Value {
        let converted = match value.tag() {
            Tag::Nil => Some(Value::Nil),
            Tag::False | Tag::True => Some(Value::Bool(value.is_truthy())),
            Tag::Number => value.as_number().map(Value::Number),
            Tag::Integer => value.as_integer().map(Value::Integer),
            Tag::Vector => value.as_vector().map(Value::Vector),
            Tag::String => value.as_string().map(|string| Value::String(string.to_vec())),
            Tag::Table => Some(Table(self.handle(value)).into()),
            Tag::Closure | Tag::Native => Some(Function(self.handle(value)).into()),
            _ => value.as_userdata().map(|userdata| {
                Userdata { handle: self.handle(value), data: userdata.data() }.into()
            }),
        };
        converted.unwrap_or_else(|| Value::Other(self.handle(value)))
    }
}
