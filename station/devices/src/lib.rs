//! Flow computers over Modbus TCP: register maps, the poller and a simulator.
