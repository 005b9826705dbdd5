//! `f<<T>>`

use hir::{TextRange, TypeArg};
use types::{Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::report::counted;

impl Body<'_> {
    pub fn instantiate_explicitly(
        &mut self,
        callee: TypeId,
        args: &[TypeArg],
        range: TextRange,
    ) -> TypeId {
        let types = self.types;
        let Type::Function(function) = types.structure(callee) else {
            args.iter().for_each(|arg| _ = self.type_argument(arg, false));
            if !types.is_partly_lenient(callee) && !types.has_variable(callee) {
                let message = format!(
                    "`{}` takes no type arguments: it is not a single function",
                    types.display(callee)
                );
                self.error(&codes::TYPE_ARGUMENTS, range, message);
                return self.failure();
            }
            return types.derived(callee);
        };
        let (packs, plain): (Vec<_>, Vec<_>) =
            function.generics.iter().copied().partition(|&it| types.is_pack(it));
        let (mut packs_left, mut plain_left) = (packs.iter(), plain.iter());
        let mut mapping = Vec::new();
        for arg in args {
            let is_pack = matches!(arg, TypeArg::Pack(pack) if pack.head.len() != 1 || pack.tail.is_some() || plain_left.len() == 0);
            let ty = self.type_argument(arg, is_pack);
            let Some(&generic) = (if is_pack { packs_left.next() } else { plain_left.next() })
            else {
                let takes = if is_pack {
                    counted(packs.len(), "type pack")
                } else {
                    counted(plain.len(), "type argument")
                };
                self.error(
                    &codes::TYPE_ARGUMENTS,
                    range,
                    format!("this function takes {takes}, but is given more"),
                );
                return self.failure();
            };
            mapping.push((generic, ty));
        }
        types.specialize(function, &mapping)
    }
}
