// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import {Counter, Endowing, Ids, Nested, Packed, Reweighed, Swept, Treasury} from "../contracts/Shapes.sol";
import {Base} from "./Base.sol";

contract ShapesTest is Base {
    Counter counter = new Counter();
    Nested nested = new Nested();
    Ids ids = new Ids();
    Packed packed = new Packed();
    Reweighed reweighed = new Reweighed();

    function testShapes() external {
        new Treasury();
        counter.run(1);
        VM.prank(address(0xa11ce));
        nested.run(1);
        ids.run{value: 1}(1);
        packed.run(1);
        reweighed.run(1);
        new Endowing{value: 1}().run(1);
        new Swept{value: 1}().run(1);
        VM.expectRevert();
        Ids(address(counter)).run{value: 1}(1);
    }
}
