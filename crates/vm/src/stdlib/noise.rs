//! Ken Perlin's improved noise, in single precision as Luau computes it.

/// The permutation that Perlin published, on which every value depends.
#[rustfmt::skip]
const PERMUTATION: [u8; 256] = [
    151, 160, 137, 91, 90, 15, 131, 13, 201, 95, 96, 53, 194, 233, 7, 225, 140, 36, 103, 30, 69,
    142, 8, 99, 37, 240, 21, 10, 23, 190, 6, 148, 247, 120, 234, 75, 0, 26, 197, 62, 94, 252, 219,
    203, 117, 35, 11, 32, 57, 177, 33, 88, 237, 149, 56, 87, 174, 20, 125, 136, 171, 168, 68, 175,
    74, 165, 71, 134, 139, 48, 27, 166, 77, 146, 158, 231, 83, 111, 229, 122, 60, 211, 133, 230,
    220, 105, 92, 41, 55, 46, 245, 40, 244, 102, 143, 54, 65, 25, 63, 161, 1, 216, 80, 73, 209, 76,
    132, 187, 208, 89, 18, 169, 200, 196, 135, 130, 116, 188, 159, 86, 164, 100, 109, 198, 173, 186,
    3, 64, 52, 217, 226, 250, 124, 123, 5, 202, 38, 147, 118, 126, 255, 82, 85, 212, 207, 206, 59,
    227, 47, 16, 58, 17, 182, 189, 28, 42, 223, 183, 170, 213, 119, 248, 152, 2, 44, 154, 163, 70,
    221, 153, 101, 155, 167, 43, 172, 9, 129, 22, 39, 253, 19, 98, 108, 110, 79, 113, 224, 232, 178,
    185, 112, 104, 218, 246, 97, 228, 251, 34, 242, 193, 238, 210, 144, 12, 191, 179, 162, 241, 81,
    51, 145, 235, 249, 14, 239, 107, 49, 192, 214, 31, 181, 199, 106, 157, 184, 84, 204, 176, 115,
    121, 50, 45, 127, 4, 150, 254, 138, 236, 205, 93, 222, 114, 67, 29, 24, 72, 243, 141, 128, 195,
    78, 66, 215, 61, 156, 180,
];

/// The slope of one of twelve gradients, each towards the middle of an edge of a cube.
fn slope(hash: u8, [x, y, z]: [f32; 3]) -> f32 {
    let (first, second) = match hash % 16 {
        0..=3 => (x, y),
        4..=7 => (x, z),
        12 | 14 => (y, x),
        _ => (y, z),
    };
    let signed = |value: f32, bit: u8| if hash & bit == 0 { value } else { -value };
    signed(first, 1) + signed(second, 2) + 0.0
}

pub(super) fn perlin(point: [f64; 3]) -> f64 {
    // The noise repeats, so a far point loses no precision by being brought near.
    let point = point.map(|coordinate| (coordinate % 256.0) as f32);
    let cell = point.map(|coordinate| coordinate.floor() as i32 as u8);
    let inside = point.map(|coordinate| coordinate - coordinate.floor());
    let corner = |offset: [u8; 3]| {
        let step = |hash: u8, axis: usize| hash.wrapping_add(cell[axis]).wrapping_add(offset[axis]);
        let hash = (0..3).fold(0, |hash, axis| PERMUTATION[usize::from(step(hash, axis))]);
        slope(hash, std::array::from_fn(|axis| inside[axis] - f32::from(offset[axis])))
    };
    let [u, v, w] = inside.map(|t| t * t * t * (t * (t * 6.0 - 15.0) + 10.0));
    let blend = |t: f32, [a, b]: [f32; 2]| a + t * (b - a);
    let edge = |y, z| blend(u, [0, 1].map(|x| corner([x, y, z])));
    let face = |z| blend(v, [0, 1].map(|y| edge(y, z)));
    blend(w, [0, 1].map(face)).into()
}
