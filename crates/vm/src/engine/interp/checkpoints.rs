//! Where a function needs extra looks at the native stack.
//!
//! Calls, returns and jumps backwards look at it anyway. Between those, code only goes forwards, so
//! one pass finds the longest way to each instruction, and a checkpoint goes wherever that is long.

use compile::bytecode::{Function, Instruction, Label};

/// How many instructions may run between two looks, give or take one. Debug builds allow few, so
/// that the tests put checkpoints everywhere.
const MAX_RUN: u8 = if cfg!(debug_assertions) { 4 } else { 64 };

/// The positions of the steps that get a checkpoint before them, in order.
pub(super) struct Checkpoints(Vec<u32>);

impl Checkpoints {
    pub fn of(function: &Function) -> Checkpoints {
        let mut positions = Vec::new();
        let mut longest_run = vec![0; function.code.len() + 1];
        let mut is_attached = false;
        for (position, step) in function.code.iter().enumerate() {
            let mut run = longest_run[position];
            if run >= MAX_RUN && !is_attached {
                positions.push(position as u32);
                run = 0;
            }
            let target = step.instruction.target();
            let target = target.map(|Label(label)| function.labels[label as usize] as usize);
            for next in target.into_iter().chain([position + 1]).filter(|&next| next > position) {
                longest_run[next] = longest_run[next].max(run + 1);
            }
            // These skip the next instruction, so nothing may come between.
            is_attached = matches!(
                step.instruction,
                Instruction::Import { member: Some(_), .. } | Instruction::IterateNext { .. }
            );
        }
        Checkpoints(positions)
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn precedes(&self, position: u32) -> bool {
        self.0.binary_search(&position).is_ok()
    }

    /// Where a step starts in the linked code: at its checkpoint, if it has one.
    pub fn start_of(&self, position: u32) -> u32 {
        position + self.0.partition_point(|&checkpoint| checkpoint < position) as u32
    }
}
