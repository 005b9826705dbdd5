//! Each feature as source text in and a snapshot out. `UPDATE_EXPECT=1` rewrites the snapshots.

extern crate luau_check_ide as ide;

mod actions;
mod completion;
mod convert;
mod convert_obstacles;
mod display;
mod fixture;
mod frameworks;
mod hover;
mod large_modules;
mod likely;
mod moves;
mod navigation;
mod refactors;
mod rename;
mod rename_hazards;
mod roblox;
mod robustness;
mod signature_help;
mod sweep;
mod typing;
