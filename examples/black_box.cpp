// A black box with one output: the determinant of the 4 by 4 matrix with the entries 1/(i*x + j*y + 1).
//
//     c++ -O2 -o black_box examples/black_box.cpp
//     ./luciola reconstruct --exec ./black_box --vars x,y
#include <cstdint>
#include <iostream>
#include <optional>

using Residue = std::uint64_t;
constexpr int SIZE = 4;

struct Field {
    Residue prime;

    Residue add(Residue a, Residue b) const { return (a + b) % prime; }  // The prime is below 2^63.
    Residue sub(Residue a, Residue b) const { return add(a, prime - b); }
    Residue mul(Residue a, Residue b) const { return static_cast<unsigned __int128>(a) * b % prime; }

    Residue inverse(Residue a) const {
        Residue power = 1;
        for (Residue exponent = prime - 2; exponent > 0; exponent /= 2, a = mul(a, a)) {
            if (exponent % 2 == 1) power = mul(power, a);
        }
        return power;
    }
};

std::optional<Residue> determinant(Field field, Residue x, Residue y) {
    Residue matrix[SIZE][SIZE];
    for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < SIZE; j++) {
            Residue divisor = field.add(field.add(field.mul(i, x), field.mul(j, y)), 1);
            if (divisor == 0) return std::nullopt;
            matrix[i][j] = field.inverse(divisor);
        }
    }
    Residue product = 1;
    for (int i = 0; i < SIZE; i++) {
        // No search for another pivot is needed: Luciola simply takes another point.
        if (matrix[i][i] == 0) return std::nullopt;
        product = field.mul(product, matrix[i][i]);
        for (int row = i + 1; row < SIZE; row++) {
            Residue factor = field.mul(matrix[row][i], field.inverse(matrix[i][i]));
            for (int j = i; j < SIZE; j++) matrix[row][j] = field.sub(matrix[row][j], field.mul(factor, matrix[i][j]));
        }
    }
    return product;
}

int main() {
    for (Residue prime, x, y; std::cin >> prime >> x >> y;) {
        // std::endl flushes. Without that, the answer would wait in a buffer for ever.
        if (auto value = determinant({prime}, x, y)) {
            std::cout << *value << std::endl;
        } else {
            std::cout << "undefined" << std::endl;
        }
    }
}
