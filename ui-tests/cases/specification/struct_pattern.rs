// `if let` has a catch-all arm, whatever the pattern looks like.

indexed::indexed! {
    #[index]
    enum Color { Green, Yellow, Red }

    const allowed: Relation<Color> = [Green, Red];

    enum Light {
        #[when(allowed(C))]
        Shows(u8),
    }

    pub fn read(light: Light) -> u8 {
        // twin: match light { Light::Shows::<C>(level) => level }
        if let Light::ShowsGreen { .. } = light { 1 } else { 0 }
    }
}

fn main() {}
