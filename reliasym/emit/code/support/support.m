function count = rs_size(count)
    count = double(count);
    if ~isscalar(count) || count < 1 || count ~= floor(count)
        error('a size must be one whole number, 1 or more');
    end
end


function family = rs_family(family, lengths, name)
    shape = [max(lengths, 0), ones(1, 2 - numel(lengths))];
    if isscalar(family)
        family = repmat(family, shape);
    elseif numel(lengths) == 1
        family = family(:);
    end
    if ~isequal(size(family, 1:numel(shape)), shape) || numel(family) ~= prod(shape)
        error('%s needs %s members', name, mat2str(lengths));
    end
    family = double(family);
end


function value = rs_member(family, offsets)
    % The member at these offsets from the first, and NaN outside the family.
    value = NaN;
    if all(offsets >= 0 & offsets < size(family, 1:numel(offsets)))
        place = num2cell(offsets + 1);
        value = family(place{:});
    end
end


function value = rs_when(left, right, then, other)
    blank = zeros(size(left + right + then + other));
    equal = left - right + blank == 0;
    then = then + blank;
    value = other + blank;
    value(equal) = then(equal);
end


function value = rs_heaviside(x)
    value = rs_when(isnan(x), 1, NaN, double(x >= 0));
end


function value = rs_geometric(count, ratio)
    % 1 + ratio + ... + ratio^(count - 1), accurate at and near a ratio of 1.
    rise = rs_when(abs(ratio - 1) < 0.5, 1, expm1(count .* log(ratio)), ratio .^ count - 1);
    value = rs_when(ratio, 1, count, rise ./ (ratio - 1));
end


function value = rs_branch(square, magnitude)
    % A square that is negative only by rounding counts as 0.
    value = sqrt(rs_when(real(square) < 0 & abs(square) <= 1e-14 * magnitude, 1, 0, square));
end


function value = rs_upper_gamma(shape, x)
    value = gammainc(x + 0 * shape, shape + 0 * x, 'upper');
end


function value = rs_each(action, items)
    % Broadcast the items, and apply the action to the row of their values at each point.
    value = 0;
    for k = 1:numel(items)
        value = zeros(size(value + items{k}));
    end
    table = zeros(numel(value), numel(items));
    for k = 1:numel(items)
        table(:, k) = reshape(items{k} + value, [], 1);
    end
    for k = 1:numel(value)
        value(k) = action(table(k, :));
    end
end


function power = rs_taylor(matrix, terms)
    power = eye(size(matrix));
    for order = terms:-1:1
        power = eye(size(matrix)) + matrix * power / order;
    end
end


function value = rs_evolve(time, integrals, places, entries)
    % For a Markov chain only nonnegative numbers are added, and rows are scaled to sum to 1 before each squaring, so
    % small probabilities keep their digits.
    count = (numel(entries) - numel(places) / 2) / 3;
    kept = count + 1;
    n = kept + integrals;
    rates = entries(3 * count + 1:end);
    reward = [entries(count + 1:2 * count), zeros(1, n - count)].';
    matrix = zeros(n);
    matrix(places(1:2:end) + 1 + n * places(2:2:end)) = rates;
    matrix(1:count, kept) = entries(2 * count + 1:3 * count);
    speed = max(sum(abs(matrix), 2));
    matrix = matrix - diag(sum(matrix, 2));
    for state = kept + 1:n
        matrix(:, state) = reward;
        reward = double((1:n).' == state);
    end
    value = NaN;
    if ~(time >= 0 && isfinite(speed * time))
        return
    end
    squarings = max(0, ceil(log2(2 * speed * time)));
    time = time / 2 ^ squarings;
    power = rs_taylor((matrix + speed * eye(n)) * time, 16 + min(n, 24)) * exp(-speed * time);
    drift = 1;
    for k = 1:squarings
        if all(rates >= 0) && max(sum(abs(power(1:kept, 1:kept)), 2)) < 2
            power(1:kept, :) = power(1:kept, :) ./ sum(power(1:kept, 1:kept), 2);
        else
            drift = 2 * drift; % rounding doubles where the row sums cannot be restored
        end
        power(kept * (n + 1) + 1:n + 1:end) = 1;
        power = power * power;
    end
    if drift < 4e6
        value = entries(1:count) * power(1:count, :) * reward;
    end
end


function value = rs_transient(time, integrals, places, entries)
    % start * expm(Q * time) * reward, integrated from 0 `integrals` times. `entries` holds start, reward and the rate
    % of loss for each state, then the rate of each pair in `places`.
    places = [places{:}];
    value = rs_each(@(row) rs_evolve(row(1), integrals, places, row(2:end)), [{time}, entries]);
end


function value = rs_corner(matrix)
    % The corner entry of the exponential of an upper triangular matrix, to its own relative accuracy.
    value = NaN;
    if ~all(isfinite(matrix(:)))
        return
    end
    n = size(matrix, 1);
    halvings = max(1, ceil(log2(2 * max(abs(diag(matrix))))));
    power = rs_taylor(matrix / 2 ^ halvings, n + 15);
    for left = halvings - 1:-1:0
        power = power * power;
        power(1:n + 1:end) = exp(diag(matrix) / 2 ^ left);
    end
    value = power(1, n);
end


function value = rs_deterministic_law(points, delay)
    % Each law gives (-1)^n g*[z0, ..., zn], the divided difference of its transform, also where points coincide.
    above = diag(ones(1, numel(points) - 1), 1);
    value = rs_each(@(row) rs_corner(row(1) * (above - diag(row(2:end)))), [{delay}, points]);
end


function value = rs_uniform_law(points, low, high)
    % The time is `low` and a share of the width. A point at 0 put in front integrates over that share.
    value = 0;
    for k = 1:numel(points)
        share = rs_deterministic_law([{0}, points(1:k)], high - low) ./ (high - low);
        value = value + share .* rs_deterministic_law(points(k:end), low);
    end
end


function matrix = rs_logarithm(points, rate)
    % Minus the logarithm of the matrix with 1 + z/rate on its diagonal and -1/rate above, by square roots.
    n = numel(points);
    logs = log1p(points / rate);
    matrix = diag(ones(1, n - 1), 1) / rate;
    for half = 0.5 .^ (1:61)
        root = exp(logs * half);
        for distance = 1:n - 1
            for i = 1:n - distance
                j = i + distance;
                inner = matrix(i, i + 1:j - 1) * matrix(i + 1:j - 1, j);
                matrix(i, j) = (2 * matrix(i, j) + half * inner) / (root(i) + root(j));
            end
        end
    end
    matrix = matrix - diag(logs);
end


function value = rs_gamma_law(points, shape, rate)
    value = rs_each(@(row) rs_corner(row(1) * rs_logarithm(row(3:end), row(2))), [{shape, rate}, points]);
end
