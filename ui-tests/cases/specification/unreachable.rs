// A panic cannot stand in for a type.

indexed::indexed! {
    #[index]
    enum Color { Green, Yellow, Red }

    const allowed: Relation<Color> = [Green, Red];

    enum Light {
        #[when(allowed(C))]
        Shows(u8),
    }

    pub fn read(light: Light) -> u8 {
        match light {
            Light::Shows::<Green>(level) => level,
            // twin: Light::Shows::<Red>(_) => 0,
            Light::Shows::<Red>(_) => unreachable!(),
        }
    }
}

fn main() {}
