/* Serves unit 1 to one client after another, and prints its TCP port, or 0, when it is ready.
   Arguments: MODBUS_TCP, or RTU and a serial port. The round-trip benchmark uses it too. */
#include <arpa/inet.h>
#include <modbus/modbus.h>
#include <stdio.h>
#include <string.h>

enum { COUNT = 200 };

static void serve(modbus_t *link, modbus_mapping_t *map) {
  uint8_t request[MODBUS_TCP_MAX_ADU_LENGTH];
  int length;
  while ((length = modbus_receive(link, request)) >= 0) {
    if (length > 0) modbus_reply(link, request, length, map);
  }
  modbus_close(link);
}

int main(int argc, char **argv) {
  setbuf(stdout, NULL);
  modbus_mapping_t *map = modbus_mapping_new(COUNT, COUNT, COUNT, COUNT);
  for (int n = 0; n < COUNT; n++) {
    map->tab_registers[n] = 1000 + n;
    map->tab_input_registers[n] = 2000 + n;
    map->tab_input_bits[n] = n % 2;
  }
  if (argc == 3 && strcmp(argv[1], "RTU") == 0) {
    modbus_t *line = modbus_new_rtu(argv[2], 115200, 'N', 8, 1);
    if (modbus_set_slave(line, 1) < 0 || modbus_connect(line) < 0) return 1;
    puts("0");
    serve(line, map);
    return 0;
  }
  modbus_t *link = modbus_new_tcp("127.0.0.1", 0);
  int listener = modbus_tcp_listen(link, 4);
  struct sockaddr_in bound;
  socklen_t size = sizeof bound;
  if (listener < 0 || getsockname(listener, (struct sockaddr *)&bound, &size) < 0) return 1;
  printf("%d\n", ntohs(bound.sin_port));
  while (modbus_tcp_accept(link, &listener) >= 0) serve(link, map);
  return 1;
}
