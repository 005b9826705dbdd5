//! The ways by which scripts hand each other tables without a call: `_G`, `shared`, errors, and Roblox's
//! remote and bindable objects. All those of one kind count as one, since few are known by name.

use hir::*;

use super::graph::{Graph, Node, Object};
use super::reader::Reader;
use crate::text::mentions;

/// The member that takes a handler, a method that reaches it, and how many more leading arguments the
/// sender and the handler have for the player.
const KINDS: [(&str, &str, usize, usize); 7] = [
    ("OnClientEvent", "FireClient", 1, 0),
    ("OnClientEvent", "FireAllClients", 0, 0),
    ("OnServerEvent", "FireServer", 0, 1),
    ("OnClientInvoke", "InvokeClient", 1, 0),
    ("OnServerInvoke", "InvokeServer", 0, 1),
    ("Event", "Fire", 0, 0),
    ("OnInvoke", "Invoke", 0, 0),
];

pub fn mentions_channel(text: &str) -> bool {
    KINDS.iter().any(|it| mentions(text, it.0) || mentions(text, it.1))
}

pub struct Channels {
    /// What any `error` raises, and so what any `pcall` may catch.
    pub raised: Node,
    /// `_G` and `shared`.
    pub globals: [Object; 2],
    /// The first of a node for each of `KINDS`, which holds its handlers.
    handlers: Node,
}

impl Channels {
    pub fn new(graph: &mut Graph) -> Channels {
        Channels {
            raised: graph.nodes(1),
            globals: [(); 2].map(|()| graph.object(false)),
            handlers: graph.nodes(KINDS.len()),
        }
    }

    pub fn global(&self, name: Name) -> Option<Object> {
        ["_G", "shared"].iter().position(|it| **it == *name).map(|it| self.globals[it])
    }
}

impl Reader<'_> {
    /// For `remote.OnServerInvoke = handler`, or `remote.OnServerEvent:Connect(handler)`.
    pub fn listen(&mut self, member: Name, handler: Node) {
        for (kind, handlers) in KINDS.iter().zip(self.sources.channels.handlers..) {
            if *kind.0 == *member {
                self.graph.copy(handler, handlers);
            }
        }
    }

    /// For any call of a method, with its written arguments.
    pub fn channel_call(
        &mut self,
        receiver: ExprId,
        method: Name,
        args: &[Node],
        results: &[Node],
    ) {
        if let ("Connect" | "Once", ExprKind::Field { field, .. }, &[handler, ..]) =
            (&*method, &self.module[receiver].kind, args)
        {
            self.listen(field.name, handler);
        }
        let mut kinds = KINDS.iter().zip(self.sources.channels.handlers..);
        if let Some((&(_, _, dropped, added), handlers)) = kinds.find(|it| *it.0.1 == *method) {
            let player = (0..added).map(|_| self.graph.nodes(1));
            let args: Vec<_> = player.chain(args.iter().copied().skip(dropped)).collect();
            self.invoke(handlers, &args, results);
        }
    }
}
