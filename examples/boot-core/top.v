// Boots an iCE40 from the update in the flash's third slot, or else from the second.
module top (
    input  wire clock_12mhz,
    output wire flash_cs_n,
    output wire flash_sck,
    output wire flash_mosi,
    input  wire flash_miso,
    output wire creset_b,
    output wire spi_ss,
    output wire spi_sck,
    output wire spi_si,
    input  wire cdone,
    output wire led_done,
    output wire led_error,
    output wire led_fell_back
);
  wire [3:0] unused_error_code;
  boot boot (
      .clock(clock_12mhz),
      .rst(1'b0),
      .restart(1'b0),
      .address(24'h020000),
      .image(16'd0),
      .fallback_address(24'h010000),
      .fallback_image(16'd0),
      .flash_cs_n(flash_cs_n),
      .flash_clock(flash_sck),
      .flash_mosi(flash_mosi),
      .flash_miso(flash_miso),
      .fpga_reset_n(creset_b),
      .fpga_select_n(spi_ss),
      .fpga_clock(spi_sck),
      .fpga_data(spi_si),
      .fpga_status(1'b1),
      .fpga_done(cdone),
      .done(led_done),
      .error(led_error),
      .fell_back(led_fell_back),
      .error_code(unused_error_code)
  );
endmodule
