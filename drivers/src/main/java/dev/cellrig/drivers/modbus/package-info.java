/**
 * Modbus over TCP, RTU and RTU over TCP. j2mod codes the messages; the framing and the checks of a
 * reply are here.
 */
@NullMarked
package dev.cellrig.drivers.modbus;

import org.jspecify.annotations.NullMarked;
