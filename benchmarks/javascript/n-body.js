class Body {
  constructor(mass, x, y, z, vx, vy, vz) {
    this.mass = mass;
    this.x = x;
    this.y = y;
    this.z = z;
    this.vx = vx;
    this.vy = vy;
    this.vz = vz;
  }

  push(dx, dy, dz, strength) {
    this.vx += dx * strength;
    this.vy += dy * strength;
    this.vz += dz * strength;
  }

  attract(other, time) {
    const dx = other.x - this.x;
    const dy = other.y - this.y;
    const dz = other.z - this.z;
    const squared = dx * dx + dy * dy + dz * dz;
    const pull = time / (squared * Math.sqrt(squared));
    this.push(dx, dy, dz, pull * other.mass);
    other.push(dx, dy, dz, -pull * this.mass);
  }

  drift(time) {
    this.x += this.vx * time;
    this.y += this.vy * time;
    this.z += this.vz * time;
  }
}

const bodies = [new Body(100, 0, 0, 0, 0, 0, 0)];
for (let orbit = 1; orbit <= 7; orbit++) {
  const radius = orbit * 2.5;
  bodies.push(new Body(0.001 * orbit, radius, 0, 0.1 * orbit, 0, Math.sqrt(100 / radius), 0));
}

for (let step = 0; step < 1500000; step++) {
  for (let first = 0; first < bodies.length; first++) {
    for (let second = 0; second < first; second++) bodies[first].attract(bodies[second], 0.001);
  }
  for (const body of bodies) body.drift(0.001);
}

for (const body of bodies) console.log(Math.floor(body.x * 1e6));
